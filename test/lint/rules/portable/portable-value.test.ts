import { expect, test } from 'vitest';
import { faultsIn, only, SKILL } from '../../../support/components';
import { markdown } from '../../../support/project';
import { portable } from './support';

test.each([
  [`compatibility: ${'x'.repeat(501)}`, '500'],
  ['metadata:\n  version: 1.0', 'strings to strings'],
  ['allowed-tools: Read, Grep', 'spaces'],
])('a value breaks the specification (%#)', (lines, words) => {
  expect(faultsIn(portable(lines))).toMatchObject(only('portable-value', words));
});

test('a description may have 1,024 characters', () => {
  const ofLength = (length) => ({
    ...portable(''),
    [SKILL]: markdown(`name: notes\ndescription: ${'x'.repeat(length)}`),
  });
  expect(faultsIn(ofLength(1024))).toEqual([]);
  expect(faultsIn(ofLength(1025))).toMatchObject(only('portable-value', '1,024'));
});
