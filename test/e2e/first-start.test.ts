import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freshClone } from '../support/clone';
import { stubNpm } from '../support/npm';
import { project, REPOSITORY } from '../support/project';
import { ask, clientEnv } from './support/client';
import { seenIn, startModel, text, toolResults, toolUse } from './support/model';
import { openTerminal } from './support/terminal';

const notices = (screen) => screen.split("fingerpost's checks are off").length - 1;
const numbered = (request) => [
  text(
    `Answer ${seenIn(request)
      .match(/(?<=Question )\d+/g)
      .at(-1)}`,
  ),
];

test('while npm hangs the session goes on, says so once, and gets its tools when npm ends', async () => {
  const [site, clone] = [project(), freshClone()];
  const npm = stubNpm(site, clone);
  const model = await startModel(numbered);
  const env = { PATH: `${npm.folder}:${clientEnv(site.home).PATH}` };
  const args = ['--plugin-dir', clone.root];
  const terminal = await openTerminal(site, { model, args, env });
  let asked = 0;
  async function turn() {
    await terminal.type(`Question ${++asked}`);
    return terminal.waitFor(`Answer ${asked}`);
  }
  await turn();
  expect(notices(await turn())).toBe(1);

  const { events } = await ask('Question 0', site, { model, args, env });
  expect(events.find(({ subtype }) => subtype === 'init').mcp_servers).toMatchObject([
    { status: 'connected' },
  ]);

  const hasTools = () =>
    JSON.stringify(model.requests.at(-1)).includes('mcp__plugin_fingerpost_fingerpost__match');
  expect(hasTools()).toBe(false);
  npm.works();
  await npm.ended();
  await expect.poll(async () => (await turn()) && hasTools(), { timeout: 60_000, interval: 2000 }).toBe(true);
  expect(await terminal.screen()).not.toMatch(/hook error|failed/i);
}, 300_000);

test('without Node there is one message, and no error on a prompt or a save', async () => {
  const site = project();
  const bin = join(site.home, 'bin');
  mkdirSync(bin);
  for (const name of readdirSync('/usr/bin').filter((name) => !/^(node|nodejs)$/.test(name)))
    symlinkSync(join('/usr/bin', name), join(bin, name));
  const file = join(site.root, 'a.md');
  const model = await startModel((request) => [
    toolResults(request).length === 0
      ? toolUse('Write', { file_path: file, content: '# A\n' })
      : text('Saved it'),
  ]);
  const args = ['--plugin-dir', REPOSITORY, '--allowedTools', 'Write'];
  const terminal = await openTerminal(site, { model, args, env: { PATH: bin } });
  await terminal.type('Save a note');
  const screen = await terminal.waitFor('Saved it');
  expect(notices(screen)).toBe(1);
  expect(screen).toContain('needs Node 20.5 or later');
  expect(screen).not.toMatch(/hook error|not found/i);
  expect(existsSync(file)).toBe(true);
});
