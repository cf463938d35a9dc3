import { expect, test } from 'vitest';
import { agent, faultsIn, fixed, only, skill } from '../../../support/components';
import { markdown } from '../../../support/project';

test.each([
  [skill, 'allowed_tools: Read', 'allowed-tools: Read'],
  [skill, 'when-to-use: Always', 'when_to_use: Always'],
  [skill, 'Model: opus', 'model: opus'],
  [agent, 'max_turns: 5', 'maxTurns: 5'],
])('a slip is renamed (%#)', (file, before, after) => {
  const [path] = Object.keys(file(before));
  expect(faultsIn(file(before))).toMatchObject(only('key-ignored', 'Did you mean'));
  expect(fixed(file(before), path)).toBe(file(after)[path]);
});

test.each([
  [skill('tools: Read'), '`tools`'],
  [skill('triggers: [what shipped]'), '`triggers`'],
  [skill('globs: "*.md"'), '`globs`'],
  [skill('enabled: false'), 'loads all the same'],
  [agent('when_to_use: Always'), '`when_to_use`'],
  [agent('system_prompt: Be brief'), '`system_prompt`'],
])('a key that is known to do nothing has no fix (%#)', (files, words) => {
  expect(faultsIn(files)).toMatchObject(only('key-ignored', words, { fix: undefined }));
});

test.each([
  skill('version: 1.0.0\nauthor: Team\ntags: [a]\nlicence: MIT\nmetadata:\n  tools: x'),
  skill('disallowedTools: Bash'),
  skill('constructor: 1\n__proto__: 2\ntoString: 3'),
  agent('mode: subagent'),
  { 'skills/a/SKILL.md': markdown('description: Notes.\ntriggers: [notes]') },
  { 'docs/a.md': markdown('Model: T') },
])("an author's own keys pass (%#)", (files) => {
  expect(faultsIn(files)).toEqual([]);
});

test('`args` is pointed to `arguments`', () => {
  expect(faultsIn(skill('args: [tag]'))).toMatchObject([
    { rule: 'key-ignored', help: expect.stringContaining('`arguments`') },
  ]);
});

test.each([
  ['user-invokable: false', 'user-invocable'],
  ['argument: "Plot number or link"', 'argument-hint'],
  ['argument: plot', 'arguments'],
])('`%s` may be `%s`, which is a guess', (line, text) => {
  const findings = faultsIn(skill(line));
  expect(findings).toMatchObject(only('key-ignored', `\`${text}\`?`, { unsafeFix: { edits: [{ text }] } }));
  expect(findings[0].fix).toBeUndefined();
});

test('a slip that only restates the default is advice', () => {
  expect(faultsIn(skill('user_invocable: true'))).toEqual([]);
});

test.each([
  skill('tools: [Read, Structured Interaction]'),
  skill('trigger: /notes'),
  skill('trigger: NOTES'),
  skill('triggers: [drafts notes]'),
  skill('triggers: [what shipped]\ndisable-model-invocation: true'),
  agent('argument-hint: "[file]"'),
])('a key whose loss changes nothing is advice (%#)', (files) => {
  expect(faultsIn(files)).toEqual([]);
});
