import { expect, test } from 'vitest';
import {
  AGENT,
  COMMAND,
  DESCRIBED,
  faultsIn,
  fixed,
  loadingFindings,
  only,
  plugin,
  RULE,
  SKILL,
} from '../../../support/components';
import { markdown } from '../../../support/project';

const BARE = '# Notes\n\nDo it.\n';

test.each([
  ['a project skill', { [SKILL]: BARE }, 'warning', false],
  ['a project command', { [COMMAND]: BARE }, 'info', false],
  ['a project agent', { [AGENT]: markdown('name: a') }, 'error', true],
  ['a project agent without frontmatter', { [AGENT]: BARE }, 'error', true],
  ["a plugin's skill", { ...plugin(), 'skills/a/SKILL.md': BARE }, 'error', true],
  ["a plugin's command", { ...plugin(), 'commands/a.md': BARE }, 'warning', true],
  ["a plugin's agent", { ...plugin(), 'agents/a.md': BARE }, 'error', false],
  [
    'a skill that only the user calls',
    { ...plugin(), 'skills/a/SKILL.md': markdown('disable-model-invocation: true') },
    'info',
    false,
  ],
])('in %s', (_, files, severity, stopsLoading) => {
  expect(loadingFindings(files)).toMatchObject(only('description-missing', '', { severity, stopsLoading }));
});

test.each([
  ['description:', 'empty'],
  ['description: #1 reviewer', 'comment'],
  ['description: [a, b]', 'list'],
  ['description:\n  Use when: asked', 'map'],
  ['description: 42', 'number'],
  ['Description: Reviews', '`Description`'],
])('%j names the cause', (line, cause) => {
  expect(faultsIn({ [AGENT]: markdown(`name: a\n${line}`) })).toMatchObject(
    only('description-missing', cause),
  );
});

test('--fix renames a misspelled key', () => {
  expect(fixed({ [SKILL]: markdown('descripton: Drafts notes.') }, SKILL)).toBe(DESCRIBED);
});

test.each([
  { 'docs/a.md': BARE, 'CLAUDE.md': BARE, [RULE]: BARE },
  { '.claude/agents/README.md': BARE, '.claude/agents/references/sql.md': BARE },
  { ...plugin(), 'agents/a.md': markdown('when_to_use: When SQL changes.') },
  { ...plugin({ commands: { a: { source: './a.md', description: 'Ships.' } } }), 'a.md': BARE },
])('none is needed in %j', (files) => {
  expect(loadingFindings(files)).toEqual([]);
});

test("a command's reference file needs none", () => {
  const manifest = { '.claude-plugin/plugin.json': '{ "name": "kit" }' };
  expect(faultsIn({ ...manifest, 'commands/plan/references/terms.md': 'Terms.' })).toEqual([]);
  expect(faultsIn({ ...manifest, 'commands/plan/start.md': 'Start.' })).toHaveLength(1);
});
