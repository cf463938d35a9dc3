import { expect, test } from 'vitest';
import { DESCRIBED, faultsIn, only, plugin } from '../../../support/components';
import { findingsOf } from '../../../support/lint';

test.each([
  { '.claude/skills/notes.md': DESCRIBED },
  { '.claude/skills/SKILL.md': DESCRIBED },
  { ...plugin(), 'skills/notes.md': DESCRIBED },
])('a loose skill is not loaded (%#)', (files) => {
  expect(faultsIn(files)).toMatchObject(
    only('skill-flat-file', 'SKILL.md', { severity: 'error', stopsLoading: true }),
  );
});

test('nor are loose skills in a folder that groups them', () => {
  const whole = (name) => `---\nname: ${name}\ndescription: About ${name}.\n---\nGo.\n`;
  const files = { '.claude/skills/db/sql.md': whole('sql'), '.claude/skills/db/redis.md': whole('redis') };
  expect(faultsIn(files).map(({ rule }) => rule)).toEqual(['skill-flat-file', 'skill-flat-file']);
  expect(faultsIn({ ...files, '.claude/skills/db/SKILL.md': DESCRIBED })).toEqual([]);
});

test('without frontmatter it may be a note', () => {
  expect(faultsIn({ '.claude/skills/notes.md': 'Draft.' })).toMatchObject([
    { severity: 'warning', stopsLoading: false },
  ]);
});

test.each([
  { '.claude/skills/README.md': DESCRIBED, '.claude/skills/_shared.md': 'Shared.' },
  { 'skills/notes.md': DESCRIBED },
  { ...plugin(), 'skills/notes/SKILL.md': DESCRIBED, 'skills/sources.md': 'Where they came from.' },
  { ...plugin({ skills: './one' }), 'one/SKILL.md': DESCRIBED, 'one/forms.md': DESCRIBED },
])('notes, libraries and bundled files pass (%#)', (files) => {
  expect(faultsIn(files)).toEqual([]);
});

const PAGES = { 'skills/sql.md': '# SQL', 'skills/redis.md': '# Redis' };

test.each([
  { '.claude/skills/sql.md': '# SQL', 'CLAUDE.md': 'Read `.claude/skills/sql.md` first.' },
  { ...plugin(), ...PAGES, 'commands/db.md': `${DESCRIBED}\nRead skills/sql.md.` },
  { ...plugin(), ...PAGES, 'SKILL.md': `${DESCRIBED}\n| SQL | sql.md |` },
])('pages that are read by path, and those among them, get advice (%#)', (files) => {
  expect(new Set(findingsOf('skill-flat-file', files).map(({ severity }) => severity))).toEqual(
    new Set(['info']),
  );
});

test('a file that describes itself is a skill, though it is read by path', () => {
  const files = { '.claude/skills/sql.md': DESCRIBED, 'CLAUDE.md': 'Read `.claude/skills/sql.md` first.' };
  expect(findingsOf('skill-flat-file', files)).toMatchObject([{ severity: 'error' }]);
});
