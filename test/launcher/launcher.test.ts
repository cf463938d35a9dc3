import { appendFileSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { freshClone } from '../support/clone';

const VERSION = { status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/), stderr: '' };

test('several first starts at once all build and run', async () => {
  const { bin, env, root } = freshClone({ withDependencies: true });
  const runs = await Promise.all(
    [1, 2, 3].map(() => execa(process.execPath, [bin, '--version'], { env, extendEnv: false })),
  );
  expect(runs.map(({ exitCode, stderr }) => [exitCode, stderr])).toEqual(Array(3).fill([0, '']));
  expect(readdirSync(join(root, 'dist')).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('a checkout is rebuilt when its source changes, and survives a cut-off code cache', () => {
  const { bin, run, root } = freshClone({ withDependencies: true });
  expect(run(['--version'], { bin })).toMatchObject(VERSION);
  const caches = readdirSync(join(root, 'dist')).filter((name) => name.endsWith('.v8'));
  expect(caches).not.toEqual([]);
  for (const name of caches) truncateSync(join(root, 'dist', name), 1000);
  expect(run(['--version'], { bin })).toMatchObject(VERSION);
  appendFileSync(join(root, 'src/cli/main.ts'), 'process.stderr.write("rebuilt");');
  expect(run(['--version'], { bin }).stderr).toBe('rebuilt');
});

test('a plugin folder that cannot hold the build uses the cache folder', () => {
  const { bin, run, root, home } = freshClone({ withDependencies: true });
  // A file in the folder's place stops even the superuser.
  writeFileSync(join(root, 'dist'), '');
  expect(run(['--version'], { bin })).toMatchObject(VERSION);
  expect(readdirSync(join(home, '.cache/fingerpost'))).toEqual([expect.stringMatching(/^build-/)]);
});
