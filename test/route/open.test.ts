import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Tree } from '../../src/catalog/tree';
import { fingerprintOf, openRanker } from '../../src/route/open';
import { openProjectRanker } from '../../src/route/open-project';
import { Ranker } from '../../src/route/ranker';
import { isUnsettled } from '../../src/route/stamps';
import { markdown, project, scratch, writeFiles } from '../support/project';

const WORDS = ['apple', 'lemon', 'mango', 'peach'];
const QUERY = WORDS.join(' ');
const about = (word) => markdown(`description: Sells ${word}.`, `Weigh each ${word}.`);
const FILES = {
  'kit/.claude-plugin/plugin.json': '{"name":"apple"}',
  'kit/skills/one/SKILL.md': about('apple'),
  'kit/agents/two.md': about('lemon'),
  'docs/three.md': about('mango'),
};

/** Waits until the files' times can be trusted. */
const settle = () => setTimeout(70);
const uncached = (repo) => new Ranker(repo.catalog().entries).rank(QUERY);
const cached = async ({ root }, options = {}) => (await openProjectRanker({ root, ...options })).rank(QUERY);

let cache;
const cacheFiles = () =>
  fs.readdirSync(join(cache, 'fingerpost/match')).map((name) => join(cache, 'fingerpost/match', name));
beforeEach(() => void vi.stubEnv('XDG_CACHE_HOME', (cache = scratch())));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('an unchanged project is neither walked nor read', async () => {
  const repo = project(FILES);
  await settle();
  const first = await cached(repo);
  const [list, read] = [vi.spyOn(Tree.prototype, 'list'), vi.spyOn(Tree.prototype, 'read')];
  expect(await cached(repo)).toEqual(first);
  expect(list).not.toHaveBeenCalled();
  expect(openRanker(repo.catalog()).rank(QUERY)).toEqual(first);
  expect(read.mock.calls.filter(([path]) => path.endsWith('.md'))).toEqual([]);
});

const PATHS = [...Object.keys(FILES).slice(1), 'kit/skills/four/SKILL.md', 'kit/crew/five.md', 'six.md'];
const [path, word] = [fc.constantFrom(...PATHS), fc.constantFrom(...WORDS)];
const SETTINGS = [
  ['kit/.claude-plugin/plugin.json', '{"name":"lemon"}'],
  ['kit/.claude-plugin/plugin.json', '{"name":"apple","agents":["./crew/five.md"]}'],
  [
    '.claude-plugin/marketplace.json',
    '{"plugins":[{"name":"peach","source":"./docs"},{"name":"k","source":"./kit","commands":"./crew"}]}',
  ],
  ['.gitignore', 'docs\n'],
  ['.gitignore', '.claude-plugin\n'],
  ['kit/.gitignore', 'agents\n'],
  ['kit/.gitignore', 'skills\n'],
  ['.git/info/exclude', 'six.md\n'],
  ['fingerpost.toml', 'exclude = ["docs"]\n'],
  ['fingerpost.toml', 'exclude = ["crew"]\n'],
];
const edit = fc.oneof(
  fc.tuple(fc.constant('write'), path, word.map(about)),
  fc.constantFrom(...SETTINGS).map((setting) => ['write', ...setting]),
  fc.tuple(
    fc.constant('remove'),
    fc.constantFrom(...PATHS, 'kit/.claude-plugin', 'kit/skills', '.gitignore'),
  ),
  fc.tuple(fc.constant('rename'), path, path),
);

function apply({ root, write }, [action, file, other]) {
  if (action === 'write') {
    write({ [file]: other });
    // Every version has the same size and modification time.
    fs.utimesSync(join(root, file), 1e9, 1e9);
  } else if (action === 'remove') {
    fs.rmSync(join(root, file), { recursive: true, force: true });
  } else if (file !== other && fs.existsSync(join(root, file))) {
    write({ [other]: '' });
    fs.renameSync(join(root, file), join(root, other));
  }
}

test('after any edits, the cached ranking is the uncached one', async () => {
  const steps = fc.array(fc.tuple(edit, fc.boolean()), { minLength: 6, maxLength: 12 });
  const property = fc.asyncProperty(steps, async (edits) => {
    const repo = project(FILES);
    for (const [change, waits] of edits) {
      apply(repo, change);
      if (waits) await settle();
      expect(await cached(repo)).toEqual(uncached(repo));
      expect(openRanker(repo.catalog()).rank(QUERY)).toEqual(uncached(repo));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});

test('each setting is noticed in a settled project', async () => {
  const repo = project({ ...FILES, 'kit/crew/five.md': about('peach'), 'six.md': about('peach') });
  for (const setting of SETTINGS) {
    await settle();
    await cached(repo);
    apply(repo, ['write', ...setting]);
    expect(await cached(repo)).toEqual(uncached(repo));
  }
});

test('an edit within one tick of the clock changes the fingerprint', () => {
  const repo = project(FILES);
  vi.spyOn(Date, 'now').mockReturnValue(5010);
  vi.spyOn(Tree.prototype, 'stats').mockReturnValue({ size: 1, ino: 1, mtimeMs: 5000.5, ctimeMs: 5000.5 });
  const before = fingerprintOf(repo.catalog());
  expect(fingerprintOf(repo.catalog())).toBe(before);
  repo.write({ 'docs/three.md': about('peach') });
  expect(fingerprintOf(repo.catalog())).not.toBe(before);
});

test('a clock that keeps whole seconds is waited for longer', () => {
  expect(isUnsettled({ mtimeMs: 4000, ctimeMs: 4000 }, 5900)).toBe(true);
  expect(isUnsettled({ mtimeMs: 4000.5, ctimeMs: 4000.5 }, 5900)).toBe(false);
});

test('text that a catalog read before an edit is not cached as current', async () => {
  const repo = project(FILES);
  const old = repo.catalog();
  expect(old.entries).toHaveLength(3);
  repo.write({ 'docs/three.md': about('peach') });
  await settle();
  openRanker(old);
  expect(await cached(repo)).toEqual(uncached(repo));
});

test.each([
  ['cut off', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['empty', () => ''],
  ['changed', (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('Sells', 'Seals'), 'latin1')],
])('a cache that is %s is built again', async (_, damage) => {
  const repo = project(FILES);
  await settle();
  await cached(repo);
  const sizes = cacheFiles().map((file) => fs.statSync(file).size);
  for (const file of cacheFiles()) fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect(await cached(repo)).toEqual(uncached(repo));
  expect(cacheFiles().map((file) => fs.statSync(file).size)).toEqual(sizes);
});

test('a home that cannot be written to only costs the cache', () => {
  const repo = project(FILES);
  // Permission bits would not stop root.
  writeFiles(repo.home, { '.cache': 'a file' });
  fs.chmodSync(repo.home, 0o555);
  const result = repo.spawn(['match', '-p', 'mango']);
  fs.chmodSync(repo.home, 0o755);
  expect(result).toMatchObject({ status: 0, stdout: 'docs/three.md\n', stderr: '' });
});

test('nothing is written without the cache', async () => {
  await cached(project(FILES), { cache: false });
  expect(fs.readdirSync(cache)).toEqual([]);
});

test('the two modes do not share an index', async () => {
  const repo = project(FILES);
  await settle();
  await cached(repo);
  expect((await cached(repo, { frontmatterOnly: true })).map(({ parts }) => parts.body)).toEqual([0, 0, 0]);
});
