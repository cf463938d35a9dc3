import { expect, test } from 'vitest';
import { faultsIn, fixed, only, RULE } from '../../../support/components';
import { findingsOf } from '../../../support/lint';
import { markdown } from '../../../support/project';

test.each(['globs', 'applyTo', 'path', 'Paths'])('%s becomes `paths`', (key) => {
  const files = { [RULE]: markdown(`${key}: "db/**"`) };
  expect(faultsIn(files)).toMatchObject(only('rule-scope-key', key, { severity: 'error' }));
  expect(fixed(files, RULE)).toBe(markdown('paths: "db/**"'));
});

test('`files` may list something else, so renaming it is unsafe', () => {
  expect(faultsIn({ [RULE]: markdown('files: "db/**"') })).toMatchObject([
    { unsafeFix: { edits: [{ text: 'paths' }] } },
  ]);
});

test('`alwaysApply: false` alone limits nothing', () => {
  expect(faultsIn({ [RULE]: markdown('globs:\nalwaysApply: false') })).toMatchObject(
    only('rule-scope-key', 'alwaysApply'),
  );
});

test.each([
  'globs: "db/**"\npaths: "db/**"',
  'globs: "db/**"\nalwaysApply: true',
  'applyTo: "**"',
  'description: SQL',
])('%j does what it says', (lines) => {
  expect(faultsIn({ [RULE]: markdown(lines) })).toEqual([]);
});

test.each([
  ['applies_to: [logic, ci/cd, db]', 'info'],
  ['applies_to: ["*.sql", Dockerfile]', 'error'],
  ['applies_to: [db, src/schema.ts]', 'error'],
  ['globs: Dockerfile', 'error'],
])('%j is an %s, and topics are never renamed to `paths`', (line, severity) => {
  const found = findingsOf('rule-scope-key', { [RULE]: markdown(line), 'db/a.sql': '' });
  expect(found).toMatchObject([{ severity }]);
  expect(found[0].fix !== undefined).toBe(severity === 'error');
});
