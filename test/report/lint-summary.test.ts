import { expect, test } from 'vitest';
import { runLint } from '../../src/lint/run';
import { lintSummary } from '../../src/report/lint/text';
import { project } from '../support/project';

test('a run that checked nothing gives no all-clear', () => {
  const catalog = project({ 'CLAUDE.md': 'Be brief.', 'guard.sh': 'exit 1' }).catalog();
  expect(lintSummary(runLint(catalog, { paths: ['guard.sh'] }))).toMatch(/^No files to check/);
  expect(lintSummary(runLint(catalog))).toBe('No problems in 1 file.');
});
