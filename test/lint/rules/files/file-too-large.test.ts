import { expect, test } from 'vitest';
import { DESCRIBED, faultsIn, only, SKILL } from '../../../support/components';

const ofSize = (bytes) => DESCRIBED.padEnd(bytes, 'word '.repeat(200) + '\n');

test('the client loads a project skill of up to a million bytes', () => {
  expect(faultsIn({ [SKILL]: ofSize(1_000_000) })).toEqual([]);
  expect(faultsIn({ [SKILL]: ofSize(1_000_001) })).toMatchObject(
    only('file-too-large', '1,000,000', { stopsLoading: true }),
  );
});

test.each([
  [SKILL, 'error'],
  ['docs/a.md', 'warning'],
  ['.mcp.json', 'warning'],
])('%s over 4 MB is refused by name', (path, severity) => {
  expect(faultsIn({ [path]: ofSize(4 * 1024 * 1024 + 1), 'fingerpost.toml': '' })).toMatchObject(
    only('file-too-large', 'limit of 4 MB', { severity }),
  );
});
