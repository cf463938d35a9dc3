import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { Level } from 'level';
import { describe, expect, test } from 'vitest';
import { STORE_FOLDER } from '../../src/drift/places';
import { readStore, updateRecord } from '../../src/drift/store/store';
import { agentPath, DESCRIPTION, fleet, REPORT, storeRun } from '../support/drift';
import { BIN, markdown, project, scratch } from '../support/project';

const put = (root, id, capabilities) => updateRecord(root, id, (record) => ({ ...record, capabilities }));
const reports = async (root) =>
  new Map([...(await readStore(root))].map(([id, record]) => [id, record.capabilities]));
const recordArgs = (name, ...rest) => [BIN, 'drift', 'record', '--name', name, ...rest];
const startRecord = ({ root, env }, ...args) =>
  execa(process.execPath, recordArgs(...args), { cwd: root, env, extendEnv: false });
const snapshot = (folder) =>
  fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'hex')]);

test('seed counts what it populated and skipped, and git ignores the store', () => {
  const { run, write, git } = fleet('a', 'b');
  write({ [agentPath('blank')]: markdown('name: blank') });
  git('init');
  expect(run(['drift', 'seed']).stdout).toBe('2 populated, 1 skipped.\n');
  expect(run(['drift', 'seed', '--format', 'json']).json).toEqual({ populated: 0, skipped: 3 });
  expect(git('status', '--porcelain', '-uall')).not.toContain('audits');
});

test('record changes only the fields given, from options or stdin', () => {
  const { run } = fleet('a');
  const shown = () => run(['drift', 'show', 'a', '--format', 'json']).json;
  const text = '"It\'s" $(exit 1)\n`two` lines, é\n';
  run(['drift', 'seed']);
  run(['drift', 'record', '--name', 'a'], { input: text });
  expect(shown()).toMatchObject({ description: DESCRIPTION, capabilities: text, verdict: 'NOT_ANALYSED' });
  run(['drift', 'record', '--name', 'a', '--description', '-'], { input: 'Other' });
  expect(shown()).toMatchObject({ description: 'Other', capabilities: text });
  expect(run(['drift', 'record', '--name', 'a'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nothing to record'),
  });
});

test('a new self-report moves the old one and its analysis into the history', async () => {
  const agents = fleet('a');
  await storeRun(agents, 'a');
  agents.run(['drift', 'record', '--name', 'a', '--capabilities', 'New']);
  expect(agents.run(['drift', 'show', 'a', '--format', 'json']).json).toMatchObject({
    verdict: 'NOT_ANALYSED',
    previous: { verdict: 'ALIGNED' },
    history: [{ capabilities: REPORT, model: 'some-model' }],
  });
});

test('forget removes one agent', async () => {
  const { root, run } = project();
  await Promise.all([put(root, 'a', 'A'), put(root, 'b', 'B')]);
  expect([run(['drift', 'forget', 'a']).status, run(['drift', 'forget', 'a']).status]).toEqual([0, 2]);
  expect(await reports(root)).toEqual(new Map([['b', 'B']]));
});

test('64 processes recording at once lose nothing', async () => {
  const site = project();
  const names = Array.from({ length: 32 }, (_, index) => `agent-${index}`);
  const record = (name, field) => startRecord(site, name, `--${field}`, `${field} of ${name}`);
  await Promise.all(names.flatMap((name) => [record(name, 'capabilities'), record(name, 'description')]));
  const records = await readStore(site.root);
  for (const name of names)
    expect(records.get(name)).toMatchObject({
      capabilities: `capabilities of ${name}`,
      description: `description of ${name}`,
    });
});

test('writers killed with SIGKILL leave every acknowledged write', async () => {
  const { root, env } = project();
  const folder = join(root, STORE_FOLDER);
  fs.mkdirSync(folder, { recursive: true });
  const textOf = (name) => `${name} ${'x'.repeat(100_000)}`;
  const acknowledged = [];
  for (let round = 0; round < 24; round++) {
    const name = `agent-${round}`;
    const writer = spawn(process.execPath, recordArgs(name), { cwd: root, env });
    writer.stdin.on('error', () => {}).end(textOf(name));
    // Each round dies at a later change to the folder; every third only once it has acknowledged.
    let changes = 0;
    const watcher = fs.watch(folder, () => round % 3 !== 2 && ++changes > round && writer.kill('SIGKILL'));
    writer.stdout.once('data', () => acknowledged.push(name) && writer.kill('SIGKILL'));
    await once(writer, 'close');
    watcher.close();
  }
  const stored = await reports(root);
  expect(acknowledged.length).toBeGreaterThanOrEqual(8);
  for (const name of [...acknowledged, ...stored.keys()]) expect(stored.get(name)).toBe(textOf(name));
});

test('a writer waits for a process that holds the store', async () => {
  const { root, env } = project();
  await put(root, 'a', 'A');
  const holder = new Level(join(root, STORE_FOLDER));
  await holder.open();
  const writer = startRecord({ root, env }, 'b', '--capabilities', 'B');
  await sleep(500);
  await holder.close();
  await writer;
  expect([...(await reports(root)).keys()]).toEqual(['a', 'b']);
});

describe('a damaged store is named and left untouched', () => {
  const flip = (file) => {
    const bytes = fs.readFileSync(file);
    bytes[bytes.length >> 1] ^= 1;
    fs.writeFileSync(file, bytes);
  };
  const halve = (file) => fs.truncateSync(file, fs.statSync(file).size >> 1);
  const overwrite = (file) => fs.writeFileSync(file, 'not what LevelDB wrote\n');
  const harms = { flip, halve, overwrite, remove: fs.rmSync };
  const cases = ['CURRENT', 'MANIFEST', '.ldb'].flatMap((part) =>
    Object.keys(harms).map((harm) => [harm, part]),
  );

  test.each([...cases, ['flip', '.log'], ['overwrite', '.log'], ['remove', '.log']])(
    '%s %s',
    async (harm, part) => {
      const { root } = project();
      const folder = join(root, STORE_FOLDER);
      await put(root, 'a', REPORT.repeat(9));
      await put(root, 'b', 'B');
      if (part === '.log') {
        // As a writer leaves it that dies before the log has become a table.
        const database = new Level(folder);
        await database.put('agent:"c"', '{"capabilities":"C"}');
        await database.close();
      }
      harms[harm](
        join(
          folder,
          fs.readdirSync(folder).find((name) => name.includes(part)),
        ),
      );
      const before = snapshot(folder);
      await expect(readStore(root)).rejects.toThrow(/agent-map\.db is damaged/);
      await expect(put(root, 'd', 'D')).rejects.toThrow(/agent-map\.db is damaged/);
      expect(snapshot(folder)).toEqual(before);
    },
  );
});

test('a newer format is refused', async () => {
  const { root } = project();
  const database = new Level(join(root, STORE_FOLDER));
  await database.put('version', '2');
  await database.close();
  await expect(put(root, 'a', 'A')).rejects.toThrow(/format version 2.*Update fingerpost/);
});

test.each(['.claude/audits', STORE_FOLDER, `${STORE_FOLDER}/000003.log`])(
  'nothing is written through a link at %s',
  (path) => {
    const { root, run } = fleet('a');
    const outside = scratch();
    fs.mkdirSync(join(root, path, '..'), { recursive: true });
    fs.symlinkSync(path.endsWith('.log') ? join(outside, 'file') : outside, join(root, path));
    for (const args of [['seed'], ['session', 'start']]) expect(run(['drift', ...args]).status).toBe(2);
    run(['drift', 'dump']);
    expect(fs.readdirSync(outside)).toEqual([]);
  },
);

test.skipIf(process.platform === 'win32')(
  'a write that the disk refuses is reported, and loses nothing',
  async () => {
    const { root, env } = project();
    await put(root, 'a', 'A');
    const limited = ['-c', 'ulimit -f 16 && exec "$0" "$@"', process.execPath, ...recordArgs('b')];
    const result = await execa('sh', limited, { cwd: root, env, input: 'x'.repeat(100_000), reject: false });
    expect(result.exitCode).toBe(2);
    expect(result.stderr).toMatch(/^fingerpost: cannot use the drift store .*too large.*$/);
    expect(await reports(root)).toEqual(new Map([['a', 'A']]));
  },
);
