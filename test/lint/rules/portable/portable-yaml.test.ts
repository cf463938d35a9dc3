import { expect, test } from 'vitest';
import { faultsIn, fixed, only, skill, SKILL } from '../../../support/components';
import { portable } from './support';

test.each(['license: See: LICENSE', 'metadata:\n\ta: b'])('%j needs the repair', (lines) => {
  expect(faultsIn(portable(lines))).toMatchObject(only('portable-yaml', 'not strict YAML'));
  expect(faultsIn(skill(lines))).toEqual([]);
});

test('--fix quotes the value', () => {
  expect(fixed(portable('license: See: LICENSE'), SKILL)).toBe(portable('license: "See: LICENSE"')[SKILL]);
});

test('there is no fix if the repair also saves another value from being cut', () => {
  expect(faultsIn(portable('license: See: LICENSE\ncompatibility: Build #12'))).toMatchObject([
    { fix: undefined },
  ]);
});

test('a byte-order mark hides the frontmatter', () => {
  const files = portable('');
  expect(faultsIn({ ...files, [SKILL]: `\ufeff${files[SKILL]}` })).toMatchObject(
    only('portable-yaml', 'byte-order mark'),
  );
});
