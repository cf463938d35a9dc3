import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { REPOSITORY, writeFiles } from './project';

/** Puts an npm in `site.home/bin` that hangs until the test decides how it ends. */
export function stubNpm(site, clone) {
  const [log, outcome] = ['npm.log', 'npm.outcome'].map((name) => join(site.home, name));
  const script = `#!/bin/sh
echo "$@" >> '${log}'
while [ ! -s '${outcome}' ] && [ -e '${log}' ]; do sleep 0.1; done
if grep -q works '${outcome}'; then exec ln -s '${REPOSITORY}/node_modules' node_modules; fi
echo 'npm error code ENOTFOUND' >&2
exit 1
`;
  writeFiles(site.home, { 'bin/npm': script }, ['bin/npm']);
  const npm = {
    folder: join(site.home, 'bin'),
    calls: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []),
    fails: () => writeFileSync(outcome, 'fails'),
    works: () => writeFileSync(outcome, 'works'),
    hangs: () => writeFileSync(outcome, ''),
    ended: () =>
      expect.poll(() => existsSync(join(clone.root, '.install/lock')), { timeout: 100_000 }).toBe(false),
  };
  onTestFinished(() => {
    npm.fails();
    return npm.ended();
  });
  return npm;
}
