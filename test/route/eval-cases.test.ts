import { expect, test } from 'vitest';
import { readEntries } from '../../src/route/read-entries';
import { project } from '../support/project';

test('the cases of `claude plugin eval` are not ranked, and other prompts are', () => {
  const where = project({
    'evals/one/prompt.md': 'Read this PDF.',
    'evals/one/graders/skill.md': 'It was read.',
    'docs/prompt.md': 'How to prompt.',
  });
  expect(Array.from(readEntries(where.catalog()), ({ path }) => path)).toEqual(['docs/prompt.md']);
});
