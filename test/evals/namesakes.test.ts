import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadSuites } from '../../src/evals/suites/load';
import { project } from '../support/project';
import { skill } from './library';

const PDF = skill('pdf', 'Reads PDF files.');
const KIT = { '.claude-plugin/plugin.json': '{"name": "kit"}', 'skills/pdf/SKILL.md': PDF };
const naming = (name) => ({ 'tests/routing.json': JSON.stringify([{ query: 'q', expected_skill: name }]) });
const aimsIn = (where) => loadSuites(where.catalog()).cases.map(({ entry }) => entry?.path);

test.each(['preview/pdf/SKILL.md', '.gemini/skills/pdf/SKILL.md', 'archive/skills/pdf/SKILL.md'])(
  'a name means the skill that loads, not its copy at %s',
  (copy) => {
    expect(aimsIn(project({ ...KIT, [copy]: PDF, ...naming('pdf') }))).toEqual(['skills/pdf/SKILL.md']);
  },
);

test('nor a dead link', () => {
  const where = project({ 'skills/pdf/SKILL.md': PDF, 'all/pdf/notes.txt': '', ...naming('pdf') });
  symlinkSync('gone.md', join(where.root, 'all/pdf/SKILL.md'));
  expect(aimsIn(where)).toEqual(['skills/pdf/SKILL.md']);
});

test("a plugin's evals.json tests the skill that it loads, not a copy in its root", () => {
  const where = project({ ...KIT, 'SKILL.md': PDF, 'evals.json': '{"evals": [{"prompt": "q"}]}' });
  expect(aimsIn(where)).toEqual(['skills/pdf/SKILL.md']);
});

test("a plugin's skill may be named by the alias that its line shows", () => {
  const where = project({ ...KIT, 'skills/xl/SKILL.md': skill('sheets', 'Sums.'), ...naming('kit:sheets') });
  expect(aimsIn(where)).toEqual(['skills/xl/SKILL.md']);
});
