import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { freshClone } from '../support/clone';
import { stubNpm } from '../support/npm';
import { project, REPOSITORY, writeFiles } from '../support/project';

const FAILED = /could not install.*ENOTFOUND.*run `npm ci --omit=dev --ignore-scripts` in /;

function uninstalled() {
  const [site, clone] = [project(), freshClone()];
  const npm = stubNpm(site, clone);
  const options = { bin: clone.bin, env: { PATH: `${npm.folder}:${process.env.PATH}` } };
  function notice(name, session = 'one') {
    const input = JSON.stringify({ hook_event_name: name, session_id: session });
    const run = site.run(['hook'], { ...options, input });
    expect([run.status, run.stderr]).toEqual([0, '']);
    return run.stdout && run.json.systemMessage;
  }
  return { site, clone, npm, options, notice };
}

test('edit hooks and the status line never call npm', () => {
  const { site, clone, options, notice } = uninstalled();
  expect(notice('PreToolUse')).toBe('');
  expect(site.run(['statusline'], options)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(existsSync(join(clone.root, '.install'))).toBe(false);
});

test('a failure is remembered, said once in each session, and mended in the background', async () => {
  const { site, clone, npm, options, notice } = uninstalled();
  npm.fails();
  expect(notice('SessionStart')).toMatch(/^fingerpost's checks are off: /);
  expect(site.run(['lint'], options)).toMatchObject({ status: 2, stderr: expect.stringMatching(FAILED) });
  expect(notice('UserPromptSubmit')).toBe('');
  expect(notice('UserPromptSubmit', 'saw-no-start')).toMatch(FAILED);
  expect(npm.calls()).toEqual(Array(2).fill(expect.stringMatching(/^ci --omit=dev --ignore-scripts /)));

  npm.hangs();
  expect(notice('SessionStart', 'two')).toMatch(FAILED);
  npm.works();
  await npm.ended();
  expect(notice('SessionStart', 'three')).toBe('');
  expect(existsSync(join(clone.root, '.install'))).toBe(false);
});

test('a prompt tries again once the failure is a minute old, and takes over from a dead installer', async () => {
  const { clone, npm, notice } = uninstalled();
  npm.fails();
  notice('SessionStart');
  await npm.ended();
  utimesSync(join(clone.root, '.install/failure'), 0, 0);
  writeFileSync(join(clone.root, '.install/lock'), String(spawnSync('true').pid));
  expect(notice('UserPromptSubmit')).toBe('');
  await npm.ended();
  expect(npm.calls()).toHaveLength(2);
});

test('while npm hangs, a session starts and the server connects; its tools come when npm ends', async () => {
  const { site, clone, npm, options, notice } = uninstalled();
  expect(notice('SessionStart')).toMatch(/checks are off: npm is still installing/);

  const client = new Client({ name: 'test', version: '1' });
  const changed = new Promise((resolve) =>
    client.setNotificationHandler('notifications/tools/list_changed', resolve),
  );
  const env = { ...site.env, ...options.env };
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [clone.bin, 'mcp'],
      cwd: site.root,
      env,
      stderr: 'ignore',
    }),
  );
  onTestFinished(() => client.close());
  expect((await client.listTools()).tools).toEqual([]);

  npm.works();
  await changed;
  expect((await client.listTools()).tools.map(({ name }) => name)).toContain('match');
  expect(npm.calls()).toHaveLength(1);
});

const { hooks } = JSON.parse(readFileSync(join(REPOSITORY, 'hooks/hooks.json'), 'utf8'));

/** What each of the plugin's handlers prints, as the client would run it. */
function outputsWith(env) {
  const { root, home } = project();
  return Object.entries(hooks).flatMap(([name, groups]) =>
    [...new Set(groups.flatMap((group) => group.hooks.map(({ command }) => command)))].flatMap((command) => {
      const { status, stdout } = spawnSync('/bin/sh', ['-c', command], {
        cwd: root,
        env: { HOME: home, CLAUDE_PLUGIN_ROOT: REPOSITORY, ...env },
        input: JSON.stringify({ hook_event_name: name }),
        encoding: 'utf8',
      });
      expect(status).toBe(0);
      return stdout === '' ? [] : [[name, JSON.parse(stdout).systemMessage]];
    }),
  );
}

test('without Node, or with an old one, only the start speaks, and names the remedy', () => {
  const { home } = project();
  writeFiles(
    home,
    {
      'bin/cat': `#!/bin/sh\nexec /bin/cat "$@"\n`,
      'old.cjs': `Object.defineProperty(process.versions, 'node', { value: '20.4.0' });`,
    },
    ['bin/cat'],
  );
  const once = [['SessionStart', expect.stringMatching(/^fingerpost.*needs Node 20\.5 or later/)]];
  expect(outputsWith({ PATH: join(home, 'bin') })).toEqual(once);
  expect(outputsWith({ PATH: process.env.PATH, NODE_OPTIONS: `--require=${home}/old.cjs` })).toEqual(once);
});

test.each([
  ['2-1-138', [['SessionStart', expect.stringContaining('2.1.139 or later, and this is 2.1.138')]]],
  ['2-2-0', []],
])('what a client of version %s is told', (version, outputs) => {
  expect(outputsWith({ PATH: process.env.PATH, AI_AGENT: `claude-code_${version}_harness` })).toEqual(
    outputs,
  );
});
