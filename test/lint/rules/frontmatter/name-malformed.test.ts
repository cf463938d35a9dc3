import { expect, test } from 'vitest';
import { AGENT, agentText, faultsIn, loadingFindings, only, skill } from '../../../support/components';

test.each([
  ['sql:reviewer', 'colon'],
  ['-reviewer', 'hyphen'],
  ['12', 'not a string'],
  ['a'.repeat(257), 'over 256'],
])('a project agent named %s is not loaded', (name, cause) => {
  expect(faultsIn({ [AGENT]: agentText('', name) })).toMatchObject(
    only('name-malformed', cause, { severity: 'error', stopsLoading: true }),
  );
});

test.each([
  ['Release Notes', 'info'],
  ['ReleaseNotes', 'info'],
  ['release_notes', 'info'],
  ['notes!', 'warning'],
  ['a'.repeat(65), 'warning'],
  ['[a, b]', 'warning'],
])('a skill named %s loads', (name, severity) => {
  expect(loadingFindings(skill(`name: ${name}`))).toMatchObject(
    only('name-malformed', '', { severity, stopsLoading: false }),
  );
});

test("a skill's name need not be its folder's", () => {
  expect(loadingFindings(skill('name: changelog'))).toEqual([]);
});

test.each(['{{name}}', '<skill-name>', '[name]'])('a bundled template named %s is not judged', (name) => {
  const template = `---\nname: ${name}\ndescription: [what it does]\n---\n`;
  expect(faultsIn({ ...skill(''), '.claude/skills/notes/assets/blank/SKILL.md': template })).toEqual([]);
});
