import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { prepareStore } from '../../src/drift/agent-map';
import { dumpMap, loadMaps } from '../../src/drift/dump';
import { forget } from '../../src/drift/edit';
import { planRun } from '../../src/drift/headless';
import { mergeRecords } from '../../src/drift/merge';
import { MAP_FILE } from '../../src/drift/places';
import { EMPTY_RECORD, withAnalysis, withFailure, withNewRun, withSample } from '../../src/drift/record';
import { driftReport } from '../../src/drift/report';
import { readStore, updateStore } from '../../src/drift/store/store';
import { footnotesOf } from '../../src/report/drift/wording';
import { analysis, DRIFTED, fleet, storeRun } from '../support/drift';
import { project } from '../support/project';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const reportsIn = (record) => [record, ...(record.history ?? [])].map(({ capabilities }) => capabilities);
const pull = (from, to) =>
  existsSync(join(from.root, MAP_FILE)) && to.write({ [MAP_FILE]: from.read(MAP_FILE) });
const tick = () => vi.setSystemTime(Date.now() + 1000);

test('in any order of run, load and dump, the newer run is current and the older are kept', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const step = fc.tuple(fc.nat(2), fc.constantFrom('run', 'load', 'dump'));
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 10 }), async (steps) => {
    const machines = [fleet('a'), fleet('a'), fleet('a')];
    const shared = project({ 'map.json': '{}' });
    const file = join(shared.root, 'map.json');
    // The runs that each machine, and the file, should know of.
    const known = [[], [], []];
    let inFile = [];
    const union = (a, b) => [...new Set([...a, ...b])].sort().reverse();
    const everyone = ['dump', 'load'].flatMap((action) => [0, 1, 2].map((at) => [at, action]));
    for (const [index, [at, action]] of [...steps, ...everyone].entries()) {
      const { root } = machines[at];
      tick();
      if (action === 'run') await storeRun(machines[at], 'a', analysis(), `run ${index}`);
      else await (action === 'load' ? loadMaps(root, [file]) : dumpMap(root, { file }));
      if (action === 'dump') inFile = union(inFile, known[at]);
      else known[at] = union(known[at], action === 'run' ? [`run ${index}`] : inFile);
      const record =
        action === 'dump' ? JSON.parse(shared.read('map.json')).a : (await readStore(root)).get('a');
      expect(record ? reportsIn(record) : []).toEqual(action === 'dump' ? inFile : known[at]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
}, 120_000);

test('machines agree once they have met, whatever failed or was left half done, and whatever their clocks say', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const judged = (n) => analysis({ description: `judged ${n}`, rejected: 0 });
  const actions = {
    ask: (record, n) => withNewRun(record, { capabilities: `run ${n}` }),
    judge: (record, n) => withAnalysis(record, record.capabilities, judged(n)),
    sample: (record, n) => (record.capabilities === null ? record : withSample(record, `sample ${n}`)),
    fail: (record, n) => withFailure(record, `failure ${n}`),
    merge: (record, _, other) => mergeRecords(record, other),
  };
  const step = fc.tuple(fc.nat(2), fc.constantFrom(...Object.keys(actions)), fc.nat(2), fc.nat(20));
  const property = fc.property(fc.array(step, { maxLength: 11, size: 'max' }), (steps) => {
    const records = [EMPTY_RECORD, EMPTY_RECORD, EMPTY_RECORD];
    const written = [];
    for (const [n, [at, action, other, clock]] of steps.entries()) {
      vi.setSystemTime(clock * 1000);
      records[at] = actions[action](records[at], n, records[other]);
      if (action !== 'fail')
        written.push(...(JSON.stringify(records[at]).match(/"(run|sample|judged) \d+"/g) ?? []));
      if (action === 'ask')
        expect(mergeRecords(records[at].history?.[0] ?? EMPTY_RECORD, records[at]).capabilities).toBe(
          `run ${n}`,
        );
    }
    const all = records.reduce(mergeRecords);
    for (const text of written) expect(JSON.stringify(all)).toContain(text);
    expect(reportsIn(records.toReversed().reduce(mergeRecords))).toEqual(reportsIn(all));
    for (const record of records) expect(mergeRecords(record, all)).toEqual(mergeRecords(all, record));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a report and a run go by a teammate's newer dump", async () => {
  const [mine, theirs] = [fleet('a', 'b'), fleet('a', 'b')];
  await storeRun(mine, 'a');
  for (const name of ['a', 'b']) await storeRun(theirs, name, DRIFTED);
  await dumpMap(theirs.root);
  pull(theirs, mine);
  const report = await driftReport(mine.catalog());
  expect(report.agents).toMatchObject([
    { id: 'a', change: 'worse' },
    { id: 'b', verdict: 'SIGNIFICANT_DRIFT' },
  ]);
  expect(footnotesOf(report)).toEqual([expect.stringContaining('is newer than the store: 2 results')]);
  expect((await planRun(mine.catalog(), [], { samples: 1 })).calls).toBe(0);
  await prepareStore(mine.root, ['a', 'b']);
  expect((await driftReport(mine.catalog())).newerInDump).toBe(0);
});

test("a failure does not hide a teammate's later result", async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const failed = withFailure(EMPTY_RECORD, 'no answer');
  tick();
  expect(mergeRecords(failed, withNewRun(EMPTY_RECORD, { capabilities: 'Later' })).failure).toBeUndefined();
});

test('what is forgotten and has no file stays out of the report', async () => {
  const site = fleet();
  await updateStore(site.root, [['gone', () => ({ description: 'Gone.', capabilities: 'I was.' })]]);
  await dumpMap(site.root);
  await forget(site.root, 'gone');
  await prepareStore(site.root);
  expect((await driftReport(site.catalog())).agents).toEqual([]);
});

test('a dump with a merge conflict does not cost the report', async () => {
  const site = fleet('a');
  await storeRun(site, 'a');
  site.write({ [MAP_FILE]: '<<<<<<< HEAD\n' });
  expect(await driftReport(site.catalog())).toMatchObject({
    counts: { ALIGNED: 1 },
    passedOver: expect.stringContaining('not valid JSON'),
  });
});

test.each([
  '{"name": "site", "description": "A site."}',
  '{"compilerOptions": {"strict": true}}',
  '{"hooks": {}}',
  '{"reviewer": {"description": "Reviews.", "prompt": "Review."}}',
])("dump refuses another tool's file: %s", async (text) => {
  const site = fleet('a');
  await storeRun(site, 'a');
  site.write({ 'other.json': text });
  await expect(dumpMap(site.root, { file: join(site.root, 'other.json') })).rejects.toThrow(
    'is not an agent map',
  );
  expect(site.read('other.json')).toBe(text);
});

test.each([
  ['IO error: LOCK: Read-only file system', 'Read-only file system. Mend that'],
  [
    'No native build was found for platform=win32 arch=arm64',
    'has no build for Windows on ARM. Install the x64 build of Node',
  ],
])('a store that cannot be opened gives way to the dump: %s', async (message, said) => {
  const site = fleet('a');
  await storeRun(site, 'a');
  await dumpMap(site.root);
  vi.spyOn((await import('level')).Level.prototype, 'open').mockRejectedValue(new Error(message));
  vi.stubGlobal(
    'process',
    Object.create(process, { platform: { value: 'win32' }, arch: { value: 'arm64' } }),
  );
  expect(await driftReport(site.catalog())).toMatchObject({
    source: 'dump',
    counts: { ALIGNED: 1 },
    passedOver: expect.stringContaining('the store cannot be opened'),
  });
  await expect(prepareStore(site.root)).rejects.toThrow(said);
});
