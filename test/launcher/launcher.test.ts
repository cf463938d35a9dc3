import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../support/project';

const VERSION = { status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/), stderr: '' };

/** A checkout with the real launcher, whose bundles only print a version, and so are quick to build. */
function hollowClone() {
  const entryPoints = readFileSync(join(REPOSITORY, 'scripts/launcher/build.cjs'), 'utf8').match(
    /src\/[\w/-]+\.ts/g,
  );
  const stub = 'export const main = () => console.log(FINGERPOST_VERSION);\n';
  const clone = project(Object.fromEntries(entryPoints.map((path) => [path, stub])));
  for (const path of ['bin', 'scripts/launcher', 'package.json'])
    cpSync(join(REPOSITORY, path), join(clone.root, path), { recursive: true });
  mkdirSync(join(clone.root, '.git'));
  symlinkSync(join(REPOSITORY, 'node_modules'), join(clone.root, 'node_modules'), 'junction');
  return { ...clone, bin: join(clone.root, 'bin/fingerpost') };
}

test('several first starts at once all build and run', async () => {
  const { bin, env, root } = hollowClone();
  const runs = await Promise.all(
    [1, 2, 3].map(() => execa(process.execPath, [bin, '--version'], { env, extendEnv: false })),
  );
  expect(runs.map(({ exitCode, stderr }) => [exitCode, stderr])).toEqual(Array(3).fill([0, '']));
  expect(readdirSync(join(root, 'dist')).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('a checkout is rebuilt when its source changes, and survives a cut-off code cache', () => {
  const { bin, run, root } = hollowClone();
  expect(run(['--version'], { bin })).toMatchObject(VERSION);
  const caches = readdirSync(join(root, 'dist')).filter((name) => name.endsWith('.v8'));
  expect(caches).not.toEqual([]);
  for (const name of caches) truncateSync(join(root, 'dist', name), 1000);
  expect(run(['--version'], { bin })).toMatchObject(VERSION);
  appendFileSync(join(root, 'src/cli/main.ts'), 'process.stderr.write("rebuilt");');
  expect(run(['--version'], { bin }).stderr).toBe('rebuilt');
});

test('a plugin folder that cannot hold the build uses the cache folder', () => {
  const { bin, run, root, home } = hollowClone();
  // A file in the folder's place stops even the superuser.
  writeFileSync(join(root, 'dist'), '');
  expect(run(['--version'], { bin })).toMatchObject(VERSION);
  expect(readdirSync(join(home, '.cache/fingerpost'))).toEqual([expect.stringMatching(/^build-/)]);
});
