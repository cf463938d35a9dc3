import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freshClone, offlineNpmrc } from '../support/clone';
import { markdown, project, REPOSITORY, writeFiles } from '../support/project';
import { ask, runClient } from './support/client';
import { serveGit } from './support/git-server';
import { inTurn, seenIn, startModel, toolUse } from './support/model';

const serversIn = (run) => run.events.find((event) => event.subtype === 'init').mcp_servers;
const hookOutput = (run) =>
  run.events
    .filter((event) => event.subtype === 'hook_response')
    .map((event) => event.stdout)
    .join('');

/** Has Claude write an agent that would not load. */
async function writeBrokenAgent(site, args = []) {
  const file = join(site.root, '.claude/agents/a.md');
  const model = await startModel(
    inTurn(toolUse('Write', { file_path: file, content: markdown('description: Reviews code.') })),
  );
  const run = await ask('go', site, { model, args });
  return { run, seen: seenIn(model.requests.at(-1)) };
}

test.each(['plugin.json', 'marketplace.json'])('the client validates %s strictly', async (file) => {
  const result = await runClient(
    ['plugin', 'validate', '--strict', `${REPOSITORY}/.claude-plugin/${file}`],
    project(),
  );
  expect(result.exitCode, result.stdout + result.stderr).toBe(0);
});

test('installs from a git URL, and works on first use', { timeout: 300_000 }, async () => {
  const site = project();
  writeFiles(site.home, { '.npmrc': offlineNpmrc() });
  for (const args of [
    ['marketplace', 'add', await serveGit(freshClone().root)],
    ['install', 'fingerpost@fingerpost'],
  ]) {
    const result = await runClient(['plugin', ...args], site);
    expect(result.exitCode, result.stdout + result.stderr).toBe(0);
  }
  const { run, seen } = await writeBrokenAgent(site);
  expect(seen).toContain('fingerpost: nothing was written');
  expect(hookOutput(run)).not.toContain('dependencies');
  expect(serversIn(run)).toMatchObject([{ name: 'plugin:fingerpost:fingerpost', status: 'connected' }]);
});

test(
  '--plugin-dir on a fresh clone installs the dependencies once, and says so',
  { timeout: 300_000 },
  async () => {
    const [site, clone] = [project(), freshClone()];
    writeFiles(site.home, { '.npmrc': offlineNpmrc() });
    const first = await writeBrokenAgent(site, ['--plugin-dir', clone.root]);
    // On a busy machine npm outlasts the session's wait, and the session too.
    expect(hookOutput(first.run)).toMatch(/(installed|still installing) its dependencies/);
    await expect.poll(() => existsSync(join(clone.root, '.install')), { timeout: 200_000 }).toBe(false);
    expect(existsSync(join(clone.root, 'node_modules/vitest'))).toBe(false);
    const second = await writeBrokenAgent(site, ['--plugin-dir', clone.root]);
    expect(hookOutput(second.run)).not.toContain('dependencies');
    expect(second.seen).toContain('fingerpost: nothing was written');
  },
);

test('opening this repository shows no failed server', async () => {
  const run = await ask(
    'go',
    { ...project(), root: REPOSITORY },
    { model: await startModel(), args: ['--plugin-dir', REPOSITORY] },
  );
  expect(serversIn(run)).toMatchObject([{ name: 'plugin:fingerpost:fingerpost', status: 'connected' }]);
});
