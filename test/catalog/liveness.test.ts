import { expect, test } from 'vitest';
import { isUsersFolder } from '../../src/catalog/dotfiles';
import { isLedTo } from '../../src/catalog/reach';
import { findingsIn } from '../support/lint';
import { markdown, project } from '../support/project';

const DESCRIBED = markdown('name: a\ndescription: Drafts release notes.');
const PLUGIN = { '.claude-plugin/plugin.json': '{ "name": "kit" }' };
const manifestIn = (folder) => ({ [`${folder}/.claude-plugin/plugin.json`]: '{ "name": "kit" }' });
const APP = { 'pyproject.toml': '' };

test.each([
  ['skills/a/SKILL.md', {}, undefined],
  ['skills/test/SKILL.md', {}, undefined],
  ['skills/docs/a/SKILL.md', {}, undefined],
  ['skills/.curated/a/SKILL.md', {}, undefined],
  ['skills/a/SKILL.md', { 'SKILL.md': DESCRIBED }, undefined],
  ['skills/a/SKILL.md', APP, undefined],
  ['.agents/skills/a/SKILL.md', {}, undefined],
  ['.claude/skills/group/a/SKILL.md', {}, undefined],
  ['plugins/backup/skills/a/SKILL.md', manifestIn('plugins/backup'), undefined],
  ['tests/CLAUDE.md', {}, undefined],
  ['tests/fixtures/p/skills/a/SKILL.md', manifestIn('tests/fixtures/p'), 'fixture'],
  ['testdata/CLAUDE.md', {}, 'fixture'],
  ['docs/ja-JP/skills/a/SKILL.md', PLUGIN, 'translation'],
  ['zh/agents/a.md', {}, 'translation'],
  ['archive/.claude/agents/a.md', {}, 'archive'],
  ['skills/deprecated/a/SKILL.md', {}, 'archive'],
  ['.claude/skills/_shared/a/SKILL.md', {}, 'archive'],
  ['examples/skills/a/SKILL.md', {}, 'example'],
  ['plugin-template/skills/a/SKILL.md', manifestIn('plugin-template'), 'example'],
  ['skills/a/step/SKILL.md', { 'skills/a/SKILL.md': DESCRIBED }, 'bundled'],
  ['skills/a/AGENTS.md', { 'skills/a/SKILL.md': DESCRIBED }, 'bundled'],
  ['.gemini/skills/a/SKILL.md', {}, 'other-tool'],
  ['.agents/skills/a/SKILL.md', PLUGIN, 'other-tool'],
  ['codex/skills/a/SKILL.md', { ...PLUGIN, 'codex/.codex-plugin/plugin.json': '{}' }, 'other-tool'],
  ['src/bot/agents/a.md', APP, 'application'],
  ['skills/a/SKILL.md', { ...APP, 'skills/a/SKILL.md': '# Rules' }, 'application'],
])('%s among %j is inert as: %s', (path, others, inertness) => {
  expect(
    project({ [path]: DESCRIBED, ...others })
      .catalog()
      .entryAt(path).inertness,
  ).toBe(inertness);
});

test("a fixture's faults, in Markdown and in JSON, are advice", () => {
  const findings = findingsIn({
    'test/fixtures/p/.claude-plugin/plugin.json': '{',
    'test/fixtures/p/skills/a/SKILL.md': markdown('name: a'),
  });
  expect(findings.map(({ rule, severity }) => `${severity} ${rule}`)).toEqual([
    'info json-syntax',
    'info description-missing',
  ]);
});

const agent = (name, tools = 'Read') =>
  markdown(`name: ${name}\ndescription: Advises on ${name}.\ntools: ${tools}`);
const library = (folder, text, tools) => ({
  [`${folder}/grafting.md`]: agent('grafting', tools),
  [`${folder}/netting.md`]: agent('netting', tools),
  [`${folder}/thinning.md`]: text,
  [`${folder}/README.md`]: '# Agents',
});

test.each([
  [library('agents', markdown('name: thinning\ndescription: "Thins')), ['frontmatter-malformed']],
  [library('agents', markdown('name: thinning')), ['description-missing']],
  [library('agents', 'Thin the fruit.'), ['description-missing']],
  [library('orchard', markdown('description: Thins fruit.\ntools: Read')), ['name-missing']],
  [library('agents', agent('thinning', 'codebase, runTests')), ['tool-unknown']],
  [library('agents', agent('thinning', 'codebase'), 'runTests'), []],
  [{ 'lib/a/SKILL.md': DESCRIBED, 'lib/b/skill.md': DESCRIBED }, ['skill-file-name']],
])('a bare library: %#', (files, rules) => {
  expect(
    findingsIn(files)
      .filter(({ severity }) => severity !== 'info')
      .map(({ rule }) => rule),
  ).toEqual(rules);
});

test('Claude is led to what live files bundle, import or name, and to what that links to', () => {
  const led = [
    'docs/index.md',
    'docs/linked.md',
    'docs/imported.md',
    'README.md',
    '.claude/skills/a/references/a.md',
  ];
  const others = [
    'docs/far.md',
    'docs/of-readme.md',
    'docs/of-fixture.md',
    'CHANGELOG.md',
    '.claude/skills/a/README.md',
    '.claude/skills/a/references/upstream/a.md',
  ];
  const catalog = project({
    ...Object.fromEntries([...led, ...others].map((path) => [path, ''])),
    'CLAUDE.md': 'See `docs/index.md`, README.md and CHANGELOG.md.\n\n@docs/imported.md\n',
    'README.md': '[a](docs/of-readme.md)',
    'docs/index.md': '[a](linked.md)',
    'docs/linked.md': '[a](far.md)',
    '.claude/skills/a/SKILL.md': DESCRIBED,
    'fixtures/CLAUDE.md': 'docs/of-fixture.md',
  }).catalog();
  expect([...led, ...others].filter((path) => isLedTo(catalog, catalog.entryAt(path)))).toEqual(led);
});

test.each([
  ['.claude', { '.zshrc': '', '.gitconfig': '' }, true],
  ['claude/.claude', {}, true],
  ['dotfiles/.claude', {}, true],
  ['.claude', { '.gitconfig': '', '.npmrc': '' }, false],
])("%s beside %j is the user's folder: %s", (folder, others, expected) => {
  const catalog = project({ [`${folder}/settings.json`]: '{}', ...others }).catalog();
  expect(isUsersFolder(catalog.homeOf(`${folder}/settings.json`), catalog.tree)).toBe(expected);
});
