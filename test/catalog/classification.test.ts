import { expect, test } from 'vitest';
import { agentText, DESCRIBED, plugin } from '../support/components';
import { markdown, project } from '../support/project';

/** Each file's kind and id, with `?` after one that the client does not find. */
function classify(files) {
  const describe = ({ kind, id, path, discovered }) =>
    id === path ? kind : `${kind} ${id}${discovered ? '' : '?'}`;
  return Object.fromEntries(
    project(files)
      .catalog()
      .entries.map((entry) => [entry.path, describe(entry)]),
  );
}

/** Gives each path the same text, and expects the table back. */
function expectTable(table, around = {}, text = DESCRIBED) {
  expect(
    classify({ ...Object.fromEntries(Object.keys(table).map((path) => [path, text])), ...around }),
  ).toEqual(table);
}

const marketplace = (plugins, more = {}) => ({
  '.claude-plugin/marketplace.json': JSON.stringify({ name: 'shop', plugins, ...more }),
});

test('a project', () => {
  expectTable(
    {
      '.claude/skills/notes/SKILL.md': 'skill notes',
      '.claude/skills/notes/forms.md': 'doc',
      '.claude/skills/notes/agents/grader.md': 'doc',
      '.claude/skills/group/deep/SKILL.md': 'skill deep?',
      '.claude/agents/sql/file.md': 'agent own',
      '.claude/commands/git/ship.md': 'command git:ship',
      '.claude/commands/git/tag/SKILL.md': 'skill git:tag',
      '.claude/commands/git/tag/forms.md': 'doc',
      '.claude/rules/db/sql.md': 'rule',
      '.claude/CLAUDE.md': 'instructions',
      'api/.claude/skills/api/SKILL.md': 'skill api',
      'api/AGENTS.md': 'instructions',
      'CLAUDE.local.md': 'instructions',
      'README.MD': 'doc',
    },
    {},
    agentText('', 'own'),
  );
});

test("notes among a project's agents are not agents, unless they have a name", () => {
  expect(
    classify({
      '.claude/agents/README.md': '# Agents',
      '.claude/agents/CLAUDE.md': 'Be brief.',
      '.claude/agents/QA.md': agentText(),
    }),
  ).toEqual({
    '.claude/agents/README.md': 'doc',
    '.claude/agents/CLAUDE.md': 'instructions',
    '.claude/agents/QA.md': 'agent reviewer',
  });
});

test('a plugin', () => {
  expectTable(
    {
      'skills/notes v2/SKILL.md': 'skill kit:notes-v2',
      'agents/sql/reviewer.md': 'agent kit:sql:reviewer',
      'commands/git/ship.md': 'command kit:git:ship',
      '.claude/commands/release.md': 'command release',
      'rules/sql.md': 'doc',
    },
    plugin(),
  );
});

test("a manifest's paths", () => {
  expectTable(
    {
      'skills/a/SKILL.md': 'skill kit:a',
      'more/b/SKILL.md': 'skill kit:b',
      'one/SKILL.md': 'skill kit:own',
      'team/c.md': 'agent kit:own',
      'agents/d.md': 'doc',
      'go.md': 'command kit:ship',
    },
    plugin({
      skills: ['./more', './one/', '../outside'],
      agents: './team/c.md',
      commands: { ship: { source: './go.md' } },
    }),
    agentText('', 'own'),
  );
});

test('a marketplace, with plugins that have no manifest', () => {
  expectTable(
    {
      'plugins/a/skills/x/SKILL.md': 'skill first:x',
      'plugins/a/agents/y.md': 'agent first:y',
      'plugins/a/team/z.md': 'agent first:z',
      'plugins/b/commands/x.md': 'command kit:x',
      'plugins/c/SKILL.md': 'skill third:c',
    },
    {
      ...marketplace(
        [
          { name: 'first', source: './plugins/a', agents: ['./team/z.md'] },
          { name: 'second', source: './plugins/b' },
          { name: 'third', source: 'c' },
          { name: 'remote', source: { source: 'github', repo: 'a/b' } },
        ],
        { metadata: { pluginRoot: './plugins' } },
      ),
      ...plugin({}, 'plugins/b/'),
    },
  );
});

test("entries that share out the marketplace's own folder", () => {
  expectTable(
    {
      'skills/a/SKILL.md': 'skill one:a',
      'skills/b/SKILL.md': 'skill two:b',
      'skills/c/SKILL.md': 'skill c?',
    },
    marketplace([
      { name: 'one', source: './', skills: ['./skills/a'] },
      { name: 'two', source: './', skills: ['./skills/b'] },
    ]),
  );
});

test('a bare library', () => {
  expectTable(
    {
      'SKILL.md': 'skill project?',
      'writing/notes/SKILL.md': 'skill notes?',
      '.agents/skills/tags/SKILL.md': 'skill tags?',
      'agents/sql.md': 'agent reviewer?',
      'docs/agents/sql.md': 'doc',
      '.github/agents/sql.md': 'doc',
    },
    {},
    agentText(),
  );
});

test.each(['{', '[]', '{"name": null, "skills": {"a": 1}, "agents": 0}'])(
  "the manifest %s leaves a plugin with its folder's name",
  (text) => {
    const [entry] = project({
      'tools/.claude-plugin/plugin.json': text,
      'tools/skills/a/SKILL.md': DESCRIBED,
    }).catalog().entries;
    expect(entry.id).toBe('tools:a');
  },
);

test('a skill that carries a manifest is still a skill of the project', () => {
  expectTable({ '.claude/skills/a/SKILL.md': 'skill a' }, plugin({}, '.claude/skills/a/'));
});

test("a home's members are found whatever git ignores", () => {
  const catalog = project({
    '.gitignore': '.claude/\n__proto__.md\n',
    '.claude/skills/a/SKILL.md': markdown('description: A'),
    '.claude/agents/README.md': '# Agents',
    '.claude/commands/__proto__.md': 'Go.',
  }).catalog();
  // An ignored `.claude` is still checked, but for what is ignored by name in it.
  expect(catalog.paths).toEqual(['.claude/agents/README.md', '.claude/skills/a/SKILL.md']);
  expect(catalog.membersOf(catalog.sessionHomes()[0]).map(({ id }) => id)).toEqual(['__proto__', 'a']);
});
