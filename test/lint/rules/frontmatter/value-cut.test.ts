import { expect, test } from 'vitest';
import { faultsIn, fixed, only, SKILL } from '../../../support/components';
import { markdown } from '../../../support/project';

const described = (value) => ({ [SKILL]: markdown(`description: ${value}`) });

test.each([
  ['Fixes issue #12 fast', 'error', '"Fixes issue #12 fast"'],
  ['!important notes', 'error', '"!important notes"'],
  ['Lines that start with # are titles', 'warning', 'Lines that start with # are titles'],
])('%j is cut', (value, severity, after) => {
  expect(faultsIn(described(value))).toMatchObject(only('value-cut', '`description`', { severity }));
  expect(fixed(described(value), SKILL)).toBe(described(after)[SKILL]);
});

test.each([
  '"Fixes issue #12"',
  'For C# and F#',
  '>\n  Fixes issue #12',
  'Use when: issue #12 is open',
  'Drafts notes. # see #12',
  'Drafts notes  # short on purpose',
  'Drafts notes # TODO reword',
  '&about Drafts notes',
])('%j is whole', (value) => {
  expect(faultsIn(described(value))).toEqual([]);
});

test('the loss of one last word after a long text is advice', () => {
  const long = 'Drafts release notes, '.repeat(15);
  expect(faultsIn(described(`${long}for #launches.`))).toEqual([]);
  expect(faultsIn(described(`${long}for #launches and for mail.`))).toMatchObject(only('value-cut'));
});
