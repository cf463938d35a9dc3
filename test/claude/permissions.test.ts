import { expect, test } from 'vitest';
import { allowsCommand, parsePermissionRule } from '../../src/claude/settings/permissions';

test.each([
  ['Bash', { tool: 'Bash' }],
  ['Bash(*)', { tool: 'Bash' }],
  ['Bash(git log *)', { tool: 'Bash', pattern: 'git log *' }],
  ['Bash(echo \\(a\\))', { tool: 'Bash', pattern: 'echo (a)' }],
  ['Bash(git log', undefined],
  ['Bash(git) log', undefined],
  ['(git log)', undefined],
  ['', undefined],
])('parses %j', (text, rule) => {
  expect(parsePermissionRule(text)).toEqual(rule);
});

test.each([
  ['Bash', 'rm x', true],
  ['Read', 'rm x', false],
  ['Bash(git log)', 'git log', true],
  ['Bash(git log)', 'git log -1', false],
  ['Bash(git log:*)', 'git log', true],
  ['Bash(git log:*)', 'git  log -1', true],
  ['Bash(git log:*)', 'git logs', false],
  ['Bash(ls *)', 'ls', true],
  ['Bash(ls *)', 'lsof', false],
  ['Bash(ls*)', 'lsof', true],
  ['Bash(git * main)', 'git push origin main', true],
  ['Bash(git * main)', 'git main', false],
  ['Bash(* --version)', 'node --version', true],
])('%s allows %j: %s', (rule, command, allowed) => {
  expect(allowsCommand(parsePermissionRule(rule), command)).toBe(allowed);
});
