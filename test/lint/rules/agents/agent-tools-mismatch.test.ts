import { expect, test } from 'vitest';
import { findingsOf } from '../../../support/lint';
import { markdown, project } from '../../../support/project';

const files = (description, keys) => ({
  '.claude/agents/a.md': markdown(`name: a\ndescription: ${JSON.stringify(description)}\n${keys}`),
});
const messagesFor = (...agent) =>
  findingsOf('agent-tools-mismatch', files(...agent)).map(({ message }) => message);
const READS = 'tools: Read, Grep, Glob';

test.each([
  ['Finds and fixes lint errors.', READS, /"fixes lint".*change a file/],
  ['Fixes failing tests. Use when CI is red.', READS, /change a file/],
  ['Use this agent to refactor legacy code.', READS, /change a file/],
  ['Reviews code, then applies the safe fixes.', READS, /change a file/],
  ['Updates the translation files.', 'tools: [Read]', /change a file/],
  ['Writes unit tests for new code.', READS, /change a file/],
  ['Fixes typos.', 'tools: Read, Edit\ndisallowedTools: Edit', /change a file/],
  ['Runs the unit tests and reports failures.', 'tools: Read, Edit', /run a command/],
  ['Searches the web for release notes.', READS, /reach the web/],
  ['Read-only code reviewer.', 'tools: Read, Write', /"Read-only".*allow Write/],
  ['Reviews migrations. Read-only.', '', /no `tools` key it gets Write and Edit/],
  ['Reviews migrations (read-only).', 'tools: Read, Edit', /allow Edit/],
  ['Performs a read-only security audit of the code.', 'tools: Read, Edit', /allow Edit/],
  ['Audits the code and never modifies files.', 'disallowedTools: Write', /gets Edit/],
  ['Explores the code without modifying any files.', 'tools: Edit', /can write/],
])('invalid: %s', (description, keys, message) => {
  expect(messagesFor(description, keys)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['Finds and fixes lint errors.', 'tools: Read, Edit'],
  ['Finds and fixes lint errors.', 'tools: Read, Bash'],
  ['Finds and fixes lint errors.', 'tools: Read, mcp__ide__apply'],
  ['Finds and fixes lint errors.', ''],
  ['Reviews code and suggests fixes.', READS],
  ['Lists problems and fixes for them.', READS],
  ['Reviews features, refactors and fixes before they merge.', READS],
  ['Reports findings, and fixes are left to the caller.', READS],
  ['Explains how to find and fix bugs.', READS],
  ['Reviews code. Use after the user edits and updates config files.', READS],
  ['Refactor planner for large modules.', READS],
  ['Writes a summary of the files.', READS],
  ['Does not edit or fix anything.', READS],
  ['Reviews code. <example>user: Please look. Fix the bug.</example>', READS],
  ['Searches the web app for dead routes.', READS],
  ['Read-only code reviewer.', 'tools: Read, Bash'],
  ['Read-only code reviewer.', 'disallowedTools: Write, Edit'],
  ['Read-only code reviewer.', 'allowed-tools: Read'],
  ['Read-only code reviewer that saves its report to a file.', 'tools: Read, Write'],
  ['Sets up read-only replicas.', ''],
  ['Builds a read-only audit log.', ''],
  ['Read-only database queries.', ''],
  ['Writes tests and never modifies files outside test/.', ''],
])('valid: %s (%s)', (description, keys) => {
  expect(messagesFor(description, keys)).toEqual([]);
});

test('a very long description is no burden', () => {
  expect(messagesFor('and runs a '.repeat(100_000), READS)).toEqual([]);
});

test('`drift check` gives this rule alone, and fails on a finding', () => {
  const { status, json } = project(files('Fixes typos.', READS)).run(['drift', 'check', '--format', 'json']);
  expect([status, json.findings]).toMatchObject([1, [{ rule: 'agent-tools-mismatch', line: 4 }]]);
});

test.each([
  ['Plans the work. Does not write code.', 'info'],
  ['Read-only code reviewer.', 'warning'],
])('beside a listed Write, %j is a %s', (description, severity) => {
  expect(findingsOf('agent-tools-mismatch', files(description, 'tools: Read, Write'))).toMatchObject([
    { severity },
  ]);
});

test('a read-only agent that is denied Edit has Write on purpose', () => {
  const keys = 'tools: Read, Write\ndisallowedTools: Edit';
  expect(findingsOf('agent-tools-mismatch', files('Read-only code reviewer.', keys))).toMatchObject([
    { severity: 'info' },
  ]);
});
