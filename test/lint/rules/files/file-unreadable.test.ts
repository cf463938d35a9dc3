import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { lint } from '../../../../src/lint/lint';
import { only, SKILL } from '../../../support/components';
import { markdown, project, scratch, writeFiles } from '../../../support/project';

function lintWithLink(link, target) {
  const { root, catalog } = project();
  mkdirSync(dirname(join(root, link)), { recursive: true });
  symlinkSync(target, join(root, link));
  return lint(catalog()).findings;
}

test.each([
  [SKILL, 'skills/notes/SKILL.md'],
  ['.claude/skills/notes', 'skills/notes'],
  ['.claude/skills', 'skills'],
  ['.claude', ''],
])('a skill behind the outward link %s is named, and not read', (link, target) => {
  const outside = scratch();
  writeFiles(outside, { 'skills/notes/SKILL.md': markdown('description: "private') });
  expect(lintWithLink(link, join(outside, target))).toMatchObject(
    only('file-unreadable', 'leaves the project', { path: SKILL, severity: 'info', excerpt: '' }),
  );
});

test.each([SKILL, '.claude/skills/notes'])('the broken link %s is a warning', (link) => {
  expect(lintWithLink(link, 'gone')).toMatchObject(
    only('file-unreadable', 'a link to `gone`, which does not exist', { path: SKILL, severity: 'warning' }),
  );
});

test('a broken absolute link is said to be for one machine', () => {
  expect(lintWithLink(SKILL, '/Volumes/work/notes.md')).toMatchObject(
    only('file-unreadable', 'only on the machine where it was made', { severity: 'warning' }),
  );
});

test('a broken link that Claude is not led to is advice', () => {
  expect(lintWithLink('.logs/session.md', 'gone')).toMatchObject([{ severity: 'info' }]);
});
