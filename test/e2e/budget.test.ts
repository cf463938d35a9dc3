// Compares the forecast with the listing in the request that the real client sends.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { BUNDLED_SKILLS } from '../../src/claude/listing/bundled';
import { asFiles, setUp, skill } from '../session/support';
import { project } from '../support/project';
import { ask, runClient } from './support/client';
import { seenIn, startModel } from './support/model';

const WINDOWS = [
  [200_000, 'claude-sonnet-4-5'],
  [1_000_000, 'claude-opus-5-5'],
];

/** Skills whose names and lengths vary, the same on every run. */
function varied(folder, count) {
  const files = Array.from({ length: count }, (_, index) => {
    const name = `${['api', 'Build', 'db_', 'db-', 'zip'][index % 5]}${index}`;
    const description = `Use for <${name}>. ${'Some words. '.repeat((index * 7) % 53)}`;
    const more = ['', `name: alias-${name}`, 'when_to_use: 日本語で\\n', ''][index % 4];
    return [`${folder}/${name}/SKILL.md`, skill(description, more)];
  });
  return Object.fromEntries(files);
}

/** Checks every skill's state, the order and the size, and returns the forecast. */
async function compare(made, { args = [], window = undefined, env = {} } = {}) {
  const flags = window ? ['--window', String(window)] : [];
  const forecast = made.run(['budget', '--format', 'json', ...flags], { env }).json;
  const model = await startModel();
  await ask('go', made, { model, args, env });
  const [, listing] = /with the Skill tool:\n\n([^]*?)\n(\n|<\/system-reminder>)/.exec(
    seenIn(model.requests[0]),
  );
  const expected = forecast.skills.filter(({ listed }) => listed !== 'hidden');
  const isBundled = (id) =>
    BUNDLED_SKILLS.some((one) => one.id === id) && !expected.some((one) => one.id === id);
  const sent = [...listing.matchAll(/^- (\S+?)(?: \(\S+\))?(: |$)/gm)]
    .filter(([, id]) => !isBundled(id))
    .map(([, id, colon]) => `${id} ${colon ? 'full' : 'name-only'}`);
  expect(expected.map(({ id, listed }) => `${id} ${listed}`)).toEqual(sent);
  // Wide characters count twice, and the line ends within a bundled description not at all.
  const width = listing.replace(/[日本語で]/g, '..').replace(/\n(?!- )/g, '').length;
  expect(forecast.used).toBe(width);
  return forecast;
}

test.each(WINDOWS)('120 skills on a window of %i', async (window, model) => {
  const { dropped } = await compare(setUp(varied('.claude/skills', 120)), {
    window,
    args: ['--model', model],
  });
  expect(dropped).toBeGreaterThan(0);
});

test.each(WINDOWS)('history, overrides, a cap, shadowed names and paths on %i', async (_, model) => {
  const ago = (days) => Date.now() - days * 86_400_000;
  const skillUsage = {
    zip99: { usageCount: 20, lastUsedAt: ago(30) },
    zip94: { usageCount: 3, lastUsedAt: ago(0) },
  };
  const made = setUp(
    {
      ...varied('.claude/skills', 120),
      '.claude/skills/loop/SKILL.md': skill('Stands in for a bundled skill'),
      '.claude/skills/later/SKILL.md': skill('Waits', 'paths: "*.ts"'),
      '.claude/skills/manual/SKILL.md': skill('Typed only', 'disable-model-invocation: true'),
      '.claude/commands/api0.md': skill('Loses to the skill'),
      '.claude/commands/git/sync.md': '# No frontmatter\n',
      '.claude/settings.json': {
        skillListingMaxDescChars: 400,
        skillOverrides: { Build1: 'name-only', db_2: 'off', 'db-3': 'user-invocable-only', dataviz: 'off' },
      },
    },
    {
      ...varied('skills', 8),
      'commands/mine.md': skill('Mine'),
      'settings.json': { model },
      '.claude.json': { skillUsage },
    },
  );
  expect((await compare(made)).dropped).toBeGreaterThan(0);
});

test('a budget fixed by the environment, without bundled skills', async () => {
  const env = { SLASH_COMMAND_TOOL_CHAR_BUDGET: '5000', CLAUDE_CODE_DISABLE_BUNDLED_SKILLS: '1' };
  expect((await compare(setUp(varied('.claude/skills', 40)), { env })).budget).toBe(5000);
});

test('installed plugins: from git, from a local folder, sharing a folder, and disabled', async () => {
  const manifest = (folder, name) => ({
    [`${folder}.claude-plugin/plugin.json`]: { name, version: '1.0.0' },
  });
  const remote = project(asFiles({ ...manifest('', 'remote'), ...varied('skills', 10) }));
  for (const step of [['init'], ['add', '.'], ['commit', '-m', 'Add skills']]) remote.git(...step);
  const plugins = [
    { name: 'local', source: './local' },
    { name: 'remote', source: { source: 'url', url: pathToFileURL(join(remote.root, '.git')).href } },
    { name: 'one', source: './', strict: false, skills: ['./skills/api0'] },
    { name: 'two', source: './', strict: false, skills: ['./skills/db-3'] },
    { name: 'unwanted', source: './unwanted' },
  ];
  const market = project(
    asFiles({
      '.claude-plugin/marketplace.json': { name: 'market', owner: { name: 'Test' }, plugins },
      ...manifest('local/', 'local'),
      ...manifest('unwanted/', 'unwanted'),
      ...varied('unwanted/skills', 2),
      ...varied('skills', 4),
      'local/commands/top.md': skill('At the top'),
      'local/commands/group/deep.md': skill('In a folder', 'name: deeper'),
    }),
  );
  const made = setUp(
    { '.claude/settings.json': { model: 'claude-sonnet-4-5', enabledPlugins: { 'unwanted@market': false } } },
    { ...manifest('skills/loose/', 'loose'), ...varied('skills/loose/skills', 2) },
  );
  await runClient(['plugin', 'marketplace', 'add', market.root], made);
  for (const { name } of plugins) await runClient(['plugin', 'install', `${name}@market`], made);
  market.write(varied('local/skills', 10));
  const { skills } = await compare(made);
  expect(new Set(skills.map(({ plugin }) => plugin))).toEqual(
    new Set(['local', 'remote', 'one', 'two', 'loose']),
  );
});

test('a root that is a plugin, and each setting offered as a remedy', async () => {
  const made = setUp(
    { '.claude-plugin/plugin.json': { name: 'own' }, ...varied('skills', 16) },
    { 'settings.json': { model: 'claude-sonnet-4-5' } },
  );
  const args = ['--plugin-dir', made.root];
  const settings = (await compare(made, { args })).remedies.filter(({ kind }) => kind === 'setting');
  expect(settings).toHaveLength(3);
  for (const { name, value } of settings) {
    made.write(asFiles({ '.claude/settings.json': { [name]: value } }));
    expect((await compare(made, { args })).dropped).toBe(0);
  }
});
