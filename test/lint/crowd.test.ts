import { expect, test } from 'vitest';
import { bystanders } from '../../src/lint/crowd';
import { findingsIntroduced, reasonsToDeny } from '../../src/lint/edit';
import { markdown, project } from '../support/project';

const NOTES = 'Drafts release notes from merged pull requests. Use when the user asks for a changelog.';
const entry = (name, description, body) => markdown(`name: ${name}\ndescription: ${description}`, body);
const crowd = (pathOf, count = 300) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      pathOf(`s${n}`),
      entry(`s${n}`, `Counts crate${n}. Use when asked.`),
    ]),
  );

function save(files, path, after) {
  const edit = { catalog: project({ ...files, [path]: after }).catalog(), path, before: null, after };
  return { edit, rules: findingsIntroduced(edit).map(({ rule }) => rule) };
}

test.each(['.claude/skills', 'skills'])(
  'in a crowded %s, a save still finds its rival and its links',
  (folder) => {
    const pathOf = (name) => `${folder}/${name}/SKILL.md`;
    const after = entry('fresh', NOTES, 'See [this](../s299/SKILL.md) and [that](../s300/SKILL.md).');
    const files = { ...crowd(pathOf), [pathOf('zebra')]: entry('zebra', NOTES) };
    const { edit, rules } = save(files, pathOf('fresh'), after);
    expect(bystanders(edit.catalog, edit.path, after, '').length).toBeGreaterThan(200);
    expect(rules).toEqual(['description-overlap', 'unresolved-link-path']);
  },
);

test('a namesake is found whatever its file is called', () => {
  const files = {
    ...crowd((name) => `.claude/agents/${name}.md`),
    '.claude/agents/z.md': entry('twin', 'Z. '.repeat(300)),
  };
  const { edit, rules } = save(files, '.claude/agents/a.md', entry('twin', 'Counts crates. Use when asked.'));
  expect(rules).toContain('duplicate-name');
  expect(reasonsToDeny(edit)).toEqual([]);
});

test('a folder of ordinary size loses nobody', () => {
  const catalog = project(crowd((name) => `.claude/skills/${name}/SKILL.md`, 100)).catalog();
  expect(bystanders(catalog, '.claude/skills/a/SKILL.md', entry('a', NOTES), '')).toEqual([]);
});
