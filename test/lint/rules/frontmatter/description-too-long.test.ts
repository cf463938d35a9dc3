import { expect, test } from 'vitest';
import { AGENT, faultsIn, only, skill, SKILL } from '../../../support/components';
import { findingsOf } from '../../../support/lint';
import { markdown } from '../../../support/project';

const text = (length) => 'x'.repeat(length);

test('the limit covers `when_to_use` too', () => {
  expect(faultsIn({ [SKILL]: markdown(`description: ${text(1536)}`) })).toEqual([]);
  expect(
    findingsOf('description-too-long', { [SKILL]: markdown(`description: ${text(1537)}`) }),
  ).toMatchObject([{ severity: 'info' }]);
  expect(faultsIn({ [SKILL]: markdown(`description: ${text(1637)}`) })).toMatchObject(
    only('description-too-long', '1,637'),
  );
  expect(faultsIn(skill(`when_to_use: ${text(1630)}`))).toMatchObject(
    only('description-too-long', 'when_to_use'),
  );
});

test('agents and unlisted skills have none', () => {
  const description = `description: ${text(2000)}`;
  expect(
    faultsIn({
      [AGENT]: markdown(`name: a\n${description}`),
      [SKILL]: markdown(`${description}\ndisable-model-invocation: true`),
    }),
  ).toEqual([]);
});
