import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dumpMap, loadMaps } from '../../src/drift/dump';
import { MAP_FILE, STORE_FOLDER } from '../../src/drift/places';
import { driftReport } from '../../src/drift/report';
import { readStore, updateStore } from '../../src/drift/store/store';
import { analysis, DRIFTED, fleet, REPORT, storeRun } from '../support/drift';
import { project } from '../support/project';

const pair = (description, capabilities) => ({ description, capabilities });

test('dump then load is the identity', async () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('\ud800', '\r\n', '\x1b[2J', '\ufeff'),
  );
  const id = fc.oneof(text, fc.constantFrom('__proto__', 'constructor', 'version', '10', '9', '\udc00'));
  const items = fc.array(
    fc.record({ claim: text, quote: text, severity: fc.constantFrom('minor', 'substantive') }),
    { maxLength: 2 },
  );
  const judged = fc.record({
    description: text,
    rejected: fc.nat(),
    underclaimed: items,
    undocumented: items,
    scopeViolations: items,
  });
  const run = {
    capabilities: fc.option(text),
    analyses: fc.array(judged, { maxLength: 2 }),
    otherReports: fc.array(text),
    hash: text,
    model: text,
    time: text,
    failure: text,
  };
  const history = fc.array(fc.record(run, { requiredKeys: ['capabilities'] }), { maxLength: 2 });
  const record = fc.record(
    { description: fc.option(text), ...run, history },
    { requiredKeys: ['description', 'capabilities'] },
  );
  const records = fc.uniqueArray(fc.tuple(id, record), { selector: ([key]) => key });

  const roundTrip = fc.asyncProperty(records, async (entries) => {
    const [from, to] = [project(), project()];
    await updateStore(
      from.root,
      entries.map(([key, value]) => [key, () => value]),
    );
    await dumpMap(from.root);
    await loadMaps(to.root, [join(from.root, MAP_FILE)]);
    expect(await readStore(to.root)).toEqual(new Map(entries));
    await dumpMap(to.root);
    await dumpMap(from.root);
    expect(to.read(MAP_FILE)).toBe(from.read(MAP_FILE));
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 25 });
});

test('a dump is sorted, and keeps what only the file has', () => {
  const { run, read } = project({
    'in.json': JSON.stringify({ b: pair('B', null), 10: pair(null, 'Ten'), 9: pair(null, null) }),
    [MAP_FILE]: JSON.stringify({ c: pair('C', null), b: { ...pair('Old', 'Kept'), owner: 'data team' } }),
  });
  run(['drift', 'load', '--file', 'in.json']);
  expect(run(['drift', 'dump']).stdout).toBe(`Wrote 3 agents to ${MAP_FILE}, and kept 1 more that it had.\n`);
  expect(read(MAP_FILE).match(/(?<=^ {2}")\w+/gm)).toEqual(['10', '9', 'b', 'c']);
  expect(JSON.parse(read(MAP_FILE))).toEqual({
    9: pair(null, null),
    10: pair(null, 'Ten'),
    b: { ...pair('B', 'Kept'), owner: 'data team' },
    c: pair('C', null),
  });
});

test('load fills gaps and overwrites nothing, from a file as Windows saves it', async () => {
  const json = JSON.stringify({ a: pair('Theirs', 'Theirs'), b: pair('Theirs', null) });
  const { root, run } = project({ 'in.json': Buffer.from(`\ufeff${json}\r\n`, 'utf16le') });
  run(['drift', 'record', '--name', 'a', '--description', 'Ours']);
  run(['drift', 'record', '--name', 'b', '--description', 'Ours', '--capabilities', 'Ours']);
  expect(run(['drift', 'load', '--file', 'in.json']).stdout).toBe('1 loaded, 1 skipped as already stored.\n');
  expect(Object.fromEntries(await readStore(root))).toMatchObject({
    a: pair('Ours', 'Theirs'),
    b: pair('Ours', 'Ours'),
  });
});

test("shards' dumps merge with their analyses, but never onto another self-report", async () => {
  const [first, second, merged] = [1, 2, 3].map(() => fleet('a', 'b', 'c'));
  await storeRun(first, 'a', DRIFTED);
  for (const name of ['b', 'c']) await storeRun(second, name, analysis());
  for (const shard of [first, second]) for (const step of ['seed', 'dump']) shard.run(['drift', step]);
  merged.run(['drift', 'record', '--name', 'c', '--capabilities', 'Something else']);
  merged.run(['drift', 'load', '--file', join(first.root, MAP_FILE), '--file', join(second.root, MAP_FILE)]);
  const { agents } = await driftReport(merged.catalog());
  expect(agents.map(({ id, verdict }) => `${id} ${verdict}`)).toEqual([
    'a SIGNIFICANT_DRIFT',
    'c NOT_ANALYSED',
    'b ALIGNED',
  ]);
});

test("a dump does not hide a failure behind the file's older verdict", async () => {
  const [before, after] = [fleet('a'), fleet('a')];
  await storeRun(before, 'a');
  await dumpMap(before.root);
  await updateStore(after.root, [['a', (record) => ({ ...record, failure: 'no answer' })]]);
  await dumpMap(after.root, { file: join(before.root, MAP_FILE) });
  expect(JSON.parse(before.read(MAP_FILE)).a).toMatchObject({ failure: 'no answer', capabilities: REPORT });
});

test.each([
  ['{"a": {', /in\.json:1:\d+ is not valid JSON/],
  ['[]', /in\.json is not an agent map/],
  ['{"z": {}, "a": {"description": 1}}', /"a" is not an agent's record: description must be string/],
  [
    '{"a": {"analyses": [{"description": "", "rejected": 0}]}}',
    /in an analysis, it must have required property/,
  ],
  ['{"a": {"version": 2}}', /format version 2/],
])('%s is refused and left as it is', (text, message) => {
  const { root, run } = fleet('a');
  const file = project({ 'in.json': text });
  const refusal = { status: 2, stderr: expect.stringMatching(message) };
  expect(run(['drift', 'load', '--file', join(file.root, 'in.json')])).toMatchObject(refusal);
  expect(existsSync(join(root, STORE_FOLDER))).toBe(false);
  run(['drift', 'seed']);
  expect(run(['drift', 'dump', '--file', join(file.root, 'in.json')])).toMatchObject(refusal);
  expect(file.read('in.json')).toBe(text);
});

test('record, dump and load work through pipes', () => {
  const { run } = fleet('a');
  const record = (input) => run(['drift', 'record', '--name', 'a'], { input });
  record('{"description": "Reviews.", "capabilities": "I review."}');
  record('{"description": null, "capabilities": "I fix."}');
  const dumped = run(['drift', 'dump', '--file', '-']);
  expect(dumped.json.a).toMatchObject({ description: 'Reviews.', capabilities: 'I fix.' });

  const other = fleet();
  other.run(['drift', 'load', '--file', '-'], { input: dumped.stdout });
  expect(other.run(['drift', 'dump', '--file', '-']).stdout).toBe(dumped.stdout);
});

test("record points out a plugin's agent that is named without its plugin", () => {
  const { run, write } = fleet();
  write({ '.claude-plugin/plugin.json': '{"name": "kit"}', 'agents/db.md': '---\nname: db\n---\n' });
  const { status, stderr } = run(['drift', 'record', '--name', 'db', '--capabilities', 'I audit.']);
  expect([status, stderr]).toEqual([0, expect.stringContaining('--name kit:db')]);
});

test('a run in a fresh clone goes on from the committed dump', async () => {
  const [first, clone] = [fleet('a', 'b'), fleet('a', 'b')];
  await storeRun(first, 'a');
  await dumpMap(first.root, { file: join(clone.root, MAP_FILE) });
  expect(clone.run(['drift', 'run', '--dry-run', '--format', 'json']).json).toMatchObject({ agents: ['b'] });
  expect(existsSync(join(clone.root, STORE_FOLDER))).toBe(false);
  expect(clone.run(['drift', 'session', 'start']).json.spawn).toMatchObject([{ agents: ['b'] }]);
  expect((await driftReport(clone.catalog())).counts).toMatchObject({ ALIGNED: 1, NO_ANSWER: 1 });
});
