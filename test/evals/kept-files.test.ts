import { expect, test } from 'vitest';
import { project } from '../support/project';
import { LIBRARY, PDF_SUITE, suite } from './library';

test.each([
  [['--judge', '--baseline', 'package.json'], 'package.json is not a result'],
  [['--answers', 'a.json', '--baseline', './a.json'], 'name one file'],
])('%j is refused before a model is asked', async (options, message) => {
  const where = project({ ...LIBRARY, [PDF_SUITE]: suite(['read a PDF']), 'package.json': '{"name": "x"}' });
  const { status, stdout, stderr } = await where.run(['eval', '--update-baseline', ...options]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
});
