import { expect, test } from 'vitest';
import { agent, faultsIn, fixed, only, skill, SKILL } from '../../../support/components';
import { findingsOf } from '../../../support/lint';

test.each([
  [agent('tools:'), 'no tools'],
  [agent('tools:\n  Read: true'), 'a map'],
  [agent('maxTurns: 0'), '`0`'],
  [agent('memory: true'), '`memory`'],
  [agent('background: yes'), '`yes`'],
  [agent('permissionMode: yolo'), '`yolo`'],
  [agent('isolation: docker'), '`docker`'],
  [agent('model: [opus]'), 'a list'],
  [skill('effort: extreme'), '`extreme`'],
  [skill('shell: zsh'), '`zsh`'],
  [skill('user-invocable: maybe'), 'hidden'],
  [skill('argument-hint: [issue: number]'), 'holds a map'],
  [skill('context: true\nagent: Plan'), '`context`'],
])('a wrong value is named (%#)', (files, words) => {
  expect(faultsIn(files)).toMatchObject(only('value-invalid', words));
});

test.each(['isolation: none', 'memory: false'])('`%s` is so anyway, and gets advice', (line) => {
  expect(findingsOf('value-invalid', agent(line))).toMatchObject([{ severity: 'info' }]);
});

test('--fix mends letter case', () => {
  expect(fixed(skill('context: Fork # apart'), SKILL)).toBe(skill('context: fork # apart')[SKILL]);
});

test.each([
  agent(
    'tools: []\nmaxTurns: "5"\neffort: xhigh\nbackground: true\npermissionMode: auto\nmemory: project\nisolation: worktree\nmodel:',
  ),
  agent('color: magenta'),
  skill(
    'argument-hint: [file]\narguments: [a, b]\ndisable-model-invocation: yes\nuser-invocable: "true"\neffort: 3',
  ),
])('what the client takes passes (%#)', (files) => {
  expect(faultsIn(files)).toEqual([]);
});
