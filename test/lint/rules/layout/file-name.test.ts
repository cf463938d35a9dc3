import { expect, test } from 'vitest';
import { agentText, DESCRIBED, faultsIn, only, plugin, RULE } from '../../../support/components';

test.each([
  ['.claude/rules/sql.mdc', DESCRIBED, 'error'],
  ['.claude/agents/reviewer.MD', agentText(), 'error'],
  ['.claude/agents/reviewer.yaml', 'name: reviewer\ndescription: Reviews SQL.\n', 'error'],
  ['.claude/commands/ship.md.txt', DESCRIBED, 'error'],
  ['claude.md', 'Be brief.', 'warning'],
  ['.claude/Claude.md', 'Be brief.', 'warning'],
  ['.claude/CLAUDE.local.md', 'Be brief.', 'warning'],
])('%s is not read', (path, text, severity) => {
  expect(faultsIn({ [path]: text })).toMatchObject(only('file-name', 'not loaded', { path, severity }));
});

test.each([
  { 'docs/claude.md': 'About Claude.' },
  { '.claude/agents/ports.json': '{ "api": 80 }' },
  { '.claude/rules/sql.mdc': 'Be brief.', [RULE]: 'Be brief.' },
  { ...plugin(), 'agents/reviewer.MD': agentText() },
])('other files pass (%#)', (files) => {
  expect(faultsIn(files)).toEqual([]);
});

test('YAML with a description only further down is data', () => {
  expect(
    faultsIn({ '.claude/agents/changes.yml': 'changes:\n  - id: 1\n    description: Renamed.\n' }),
  ).toEqual([]);
});
