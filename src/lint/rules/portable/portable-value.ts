import { isRecord } from '../../../platform/values';
import { characterCount, valueAt } from '../../markdown/fields';
import { lacksDescription } from '../../markdown/consequences';
import type { Rule } from '../../rule';
import { skillWith } from '../../markdown/samples';

const isText = (value: unknown, max = Infinity): boolean =>
  typeof value === 'string' && value.trim() !== '' && characterCount(value.trim()) <= max;

const isMapOfStrings = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).every((item) => typeof item === 'string');

/** A comma inside a tool's pattern is no separator. */
const isPartedBySpaces = (value: unknown): boolean =>
  typeof value === 'string' && !value.replace(/\([^()]*\)/g, '').includes(',');

const SPECIFIED_VALUES: [key: string, expected: string, holds: (value: unknown) => boolean][] = [
  ['description', 'a string of 1 to 1,024 characters', (value) => isText(value, 1024)],
  ['compatibility', 'a string of 1 to 500 characters', (value) => isText(value, 500)],
  ['license', 'a string', isText],
  ['metadata', 'a map of strings to strings', isMapOfStrings],
  ['allowed-tools', 'one string with spaces between the tools', isPartedBySpaces],
];

export const portableValue: Rule = {
  id: 'portable-value',
  severity: 'error',
  summary: "A skill's value is longer than, or not of the type that, the Agent Skills specification allows.",
  optIn: 'portable',
  example: () => ({
    wrong: skillWith('allowed-tools: [Read, Grep]'),
    right: skillWith('allowed-tools: Read Grep'),
  }),
  markdown(entry, { report }) {
    if (entry.kind !== 'skill') return;
    for (const [key, expected, holds] of SPECIFIED_VALUES) {
      const value = entry.frontmatter.data[key];
      if (value === undefined || holds(value) || (key === 'description' && lacksDescription(entry))) continue;
      report({
        at: valueAt(entry, key),
        message: `\`${key}\` is not ${expected}, as the Agent Skills specification requires.`,
        help: `make it ${expected}`,
      });
    }
  },
};
