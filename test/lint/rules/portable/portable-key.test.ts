import { expect, test } from 'vitest';
import { faultsIn, only } from '../../../support/components';
import { portable } from './support';

test("Claude Code's own keys are not portable", () => {
  expect(faultsIn(portable('model: opus'))).toMatchObject(only('portable-key', '`model`'));
  expect(faultsIn(portable('license: MIT\nmetadata:\n  model: opus'))).toEqual([]);
});
