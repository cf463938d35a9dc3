import { expect, test } from 'vitest';
import { Catalog } from '../../src/catalog/catalog';
import { lint } from '../../src/lint/lint';
import { withMarks } from '../../src/session/marks';
import { why } from '../../src/why/why';
import { agent, CROWDED, hooks, plugin, skill } from '../support/set-ups';
import { enter, reasonsIn } from './support';

const SKILL = '.claude/skills/labels/SKILL.md';

test.each(['labels', '/labels', 'tags', '.claude/skills/labels', SKILL])('%s names the skill', (name) => {
  expect(enter({ files: { [SKILL]: skill('name: tags') } }).ask(name)).toMatchObject({
    verdict: 'ok',
    subjects: [{ path: SKILL }],
  });
});

test('an unknown name gets the nearest, and where we looked', () => {
  const { ask } = enter({ files: { [SKILL]: skill() } });
  expect(ask('lables')).toMatchObject({
    verdict: 'unknown',
    causes: [{ message: expect.stringMatching(/Did you mean labels\? Looked in/) }],
  });
  expect(ask('Stop').causes[0].message).toContain('No hook is declared for Stop');
});

test('a skill that only a marketplace offers is found there', () => {
  expect(reasonsIn(enter({ files: plugin({ install: false, enabled: {} }) }).ask('labels'))).toEqual([
    'plugin-not-installed',
  ]);
});

test('a copy elsewhere does not count against the one that works', () => {
  const { ask } = enter({
    files: {
      [SKILL]: skill(),
      '~/.agents/skills/labels/SKILL.md': skill(),
      '.agents/skills/labels/SKILL.md': skill(),
      [`~/${SKILL}`]: skill(),
    },
  });
  expect([ask('labels').verdict, ask().verdict]).toEqual(['ok', 'ok']);
});

test('the health check says one cause once, and counts what is off on purpose', () => {
  const files = { ...CROWDED, '.claude/commands/ship.md': skill('disable-model-invocation: true') };
  const shown = enter({ files }).text(undefined, { window: 200_000 });
  expect(shown.match(/want of room/g)).toHaveLength(1);
  expect(shown).toMatch(/1 more is off on purpose/);
});

test('a request shows its rivals, and none that Claude cannot pick', () => {
  const { ask } = enter({
    files: {
      [SKILL]: skill('', 'Prints labels.'),
      '.claude/agents/a.md': agent('packer', '', 'Packs a crate and prints its labels.'),
      '.claude/commands/crate.md': skill('disable-model-invocation: true', 'Crate labels.'),
    },
  });
  expect(ask('labels', { request: 'pack a crate with labels' }).contest.ranking).toMatchObject([
    { id: 'packer' },
    { id: 'labels', isSubject: true },
  ]);
});

test('what lies behind a link that leaves the project is judged, and never quoted', () => {
  const { ask } = enter({
    files: {
      '~/private/agents/a.md': agent('SECRET', 'tools: SECRET'),
      '~/private/skills/b/SKILL.md': skill('', 'SECRET # SECRET'),
      '~/private/output-styles/c.md': agent('SECRET'),
      '~/private/settings.json': { ...hooks({ command: '/SECRET.sh' }, 'SECRET'), outputStyle: 'SECRET2' },
    },
    links: { '.claude': '{{HOME}}/private' },
  });
  const answers = [ask(), ask('a'), ask('b', { request: 'b' }), ask('c'), ask('hooks'), ask('SECRE')];
  expect(answers.map(({ verdict }) => verdict)).toEqual([
    'blocked',
    'ok',
    'ok',
    'blocked',
    'blocked',
    'unknown',
  ]);
  expect(JSON.stringify(answers)).not.toContain('SECRET');
});

test("the user's own folder is read wherever it leads", () => {
  const { home, catalog } = enter({
    files: { '../dotfiles/skills/labels/SKILL.md': skill('', 'Fix #12') },
    links: { '~/.claude': '../dotfiles' },
  });
  const inHome = new (catalog().constructor)({ root: home });
  expect(lint(inHome, [], {}).findings).toMatchObject([{ rule: 'value-cut', path: SKILL }]);
});

test('a home that is the project, and links to its dotfiles, has each thing once', () => {
  const { home } = enter({
    files: { '~/dot/skills/labels/SKILL.md': skill(), '~/dot/settings.json': hooks() },
    links: { '~/.claude': 'dot' },
  });
  expect(why(new Catalog({ root: home }))).toMatchObject({ verdict: 'ok', counts: { reaching: 2, off: 0 } });
  expect(why(new Catalog({ root: home }), { name: 'labels' }).subjects).toMatchObject([{ state: 'offered' }]);
});

test("the health check passes over instructions that are a skill's or another tool's", () => {
  const files = {
    [SKILL]: skill(),
    '.claude/skills/labels/AGENTS.md': 'Hi.',
    'CLAUDE.md': 'Hi.',
    'AGENTS.md': 'See CLAUDE.md.',
  };
  expect(enter({ files }).ask().verdict).toBe('ok');
});

test.each([
  ['Explore', { permissions: { deny: ['Agent(Explore)'] } }, 'denied'],
  ['simplify', { skillOverrides: { simplify: 'off' } }, 'override'],
  ['simplify', { disableBundledSkills: true }, 'disabled'],
])("Claude Code's own %s is turned off by %j", (name, settings, reason) => {
  expect(reasonsIn(enter({ files: { '.claude/settings.json': settings } }).ask(name))).toEqual([reason]);
});

test('a plugin that lies anywhere in the repository is found by its name', () => {
  const files = {
    '.claude/plugins/kit/.claude-plugin/plugin.json': { name: 'kit' },
    '.claude/plugins/kit/skills/labels/SKILL.md': skill(),
  };
  expect(reasonsIn(enter({ files }).ask('kit'))).toEqual(['source']);
});

test('an agent with no tool that exists is listed, and blocked', () => {
  const { ask } = enter({ files: { '.claude/agents/labels.md': agent('labels', 'tools: MultiEdit, LS') } });
  expect(ask('labels')).toMatchObject({ verdict: 'blocked', subjects: [{ state: 'blocked' }] });
});

test("a plugin among a trusted project's skills gets no outside file read", () => {
  const { catalog } = enter({
    files: {
      '.claude/skills/kit/.claude-plugin/plugin.json': { name: 'kit' },
      '~/.claude/.claude.json': { projects: { '{{ROOT}}': { hasTrustDialogAccepted: true } } },
      '~/private.md': agent(),
    },
    links: { '.claude/skills/kit/agents/a.md': '{{HOME}}/private.md' },
  });
  const { outsideHomes, tree } = catalog();
  expect(outsideHomes.map(({ plugin }) => plugin)).toContain('kit');
  expect(tree.mayRead('.claude/skills/kit/agents/a.md')).toBe(false);
});

test("a project's entries are marked by the user's own settings, whatever the scope", () => {
  const { catalog } = enter({
    files: {
      [SKILL]: skill(),
      '.claude/agents/a.md': skill(),
      '.claude/commands/ok.md': skill(),
      '~/.claude/settings.json': { permissions: { deny: ['Skill(labels)'] } },
    },
  });
  const project = catalog('project');
  expect(withMarks(project, project.entries).map(({ standing }) => standing?.reason)).toEqual([
    'invalid',
    undefined,
    'denied',
  ]);
});

test('the command exits 0, 1 and 1, and list and match show their marks', () => {
  const { run } = enter({ files: { [SKILL]: skill('paths: "*.sql"'), '.claude/commands/ok.md': skill() } });
  expect(['ok', 'labels', 'nothing'].map((name) => run(['why', name]).status)).toEqual([0, 1, 1]);
  for (const args of [['list'], ['match', 'labels']])
    expect(run(args).stdout).toMatch(/labels\. \| ✗ Claude cannot pick it\. It has `paths`/);
  expect(run(['lint', 'labels', '--json']).status).toBe(0);
});

test.each([
  ['src/db/a.sql', 'ok'],
  ['a.sql', 'blocked'],
])('with only %s, a rule for src/**/*.{sql,ddl} is %s', (file, verdict) => {
  const { ask } = enter({
    files: { '.claude/rules/sql.md': skill('paths: "src/**/*.{sql,ddl}"'), [file]: '' },
  });
  expect(ask('sql')).toMatchObject({ verdict, subjects: [{ causes: [{ reason: 'paths' }] }] });
});

test.each([
  ['~/my notes/a.md', { 'CLAUDE.md': '@~/my notes/a.md', '~/my notes/a.md': '' }, 'unresolved-import'],
  ['a.md', { '.claude/CLAUDE.md': '@docs/a.md', 'docs/a.md': '' }, 'unresolved-import'],
  ['a.md', { 'docs/a.md': '' }, 'not-imported'],
  ['CLAUDE.local.md', { '.claude/CLAUDE.local.md': 'Hello.' }, 'file-name'],
  ['claude.md', { 'claude.md': 'Hello.' }, 'file-name'],
])('%s in %j is not loaded, for one reason', (name, files, reason) => {
  expect(reasonsIn(enter({ files }).ask(name))).toEqual([reason]);
});
