import { expect, test } from 'vitest';
import { runLint } from '../../../../src/lint/run';
import { asFiles, marketplace, MARKETPLACE, MANIFEST } from '../../../support/config';
import { markdown, project } from '../../../support/project';

const SKILL = { 'kit/skills/notes/SKILL.md': markdown('description: Drafts release notes.') };
const versioned = (version) => marketplace({}, {}, { version });

test.each([
  ['a new skill', versioned('1.0.0'), SKILL, [`kit/${MANIFEST}`]],
  ["a new skill, by its entry's version", marketplace({ version: '1.0.0' }), SKILL, [MARKETPLACE]],
  ['a script', versioned('1.0.0'), { 'kit/scripts/a.sh': '' }, [`kit/${MANIFEST}`]],
  ['a new version', versioned('1.0.0'), { ...SKILL, ...versioned('1.0.1') }, []],
  ['no version', marketplace(), SKILL, []],
  [
    'a README, and a file outside',
    versioned('1.0.0'),
    { 'kit/README.md': '# Kit\n', 'scripts/a.sh': '' },
    [],
  ],
  ['a new plugin', { 'a.txt': '' }, { ...SKILL, ...versioned('1.0.0') }, []],
])('%s', (_, before, change, paths) => {
  const scratch = project(asFiles(before));
  scratch.git('init', '-q');
  scratch.git('add', '.');
  scratch.git('commit', '-qm', 'Start');
  scratch.write(asFiles(change));
  const { findings } = runLint(scratch.catalog(), { changedSince: 'HEAD' });
  expect(findings.filter(({ rule }) => rule === 'plugin-version-unchanged').map(({ path }) => path)).toEqual(
    paths,
  );
});
