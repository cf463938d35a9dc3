import { expect, test } from 'vitest';
import { findingsOf } from '../../../support/lint';
import { markdown } from '../../../support/project';
import { ruleCases, SKILL } from '../../../support/rule-cases';

const PRESET = { 'fingerpost.toml': 'presets = ["portable"]\n' };
const withLines = (lines) => ({ ...PRESET, [SKILL]: markdown(`description: Drafts notes.\n${lines}`) });

ruleCases('portable-reading', withLines, {
  valid: ['metadata:\n  day: "2026-03-01"', 'allowed-tools: [Read]', 'license: a: b'],
  invalid: [
    ['metadata:\n  day: 2026-03-01', /read a date in `metadata`/],
    ['argument-hint: 1:30', /read `90` in `argument-hint`/],
    ['license: a --- b', /take the `---` out/],
  ],
});

test('a block of JavaScript is reported, and not run', () => {
  const files = { ...PRESET, [SKILL]: '---js\n{ a: (globalThis.ran = true) }\n---\n' };
  expect(findingsOf('portable-reading', files)).toMatchObject([
    { message: expect.stringMatching(/as code/) },
  ]);
  expect(globalThis.ran).toBeUndefined();
});
