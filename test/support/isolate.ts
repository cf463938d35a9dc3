// Keeps every test away from the developer's own Claude Code folder, caches and credentials,
// and from what an earlier file left in the worker.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, vi } from 'vitest';
import { findUpward } from '../../src/platform/paths';

// A scratch project would take that repository for its root, and tests would write into it.
const repository = findUpward(tmpdir(), '.git');
if (repository)
  throw new Error(`The temporary folder lies in the git repository ${repository}. Set TMPDIR to another.`);

vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs();
fc.configureGlobal({ seed: 1 });

const home = realpathSync(mkdtempSync(join(tmpdir(), 'fingerpost-home-')));
for (const name of Object.keys(process.env)) {
  if (/^(CLAUDE|ANTHROPIC|SLASH_COMMAND|XDG_|GIT_|LOCALAPPDATA)/.test(name))
    Reflect.deleteProperty(process.env, name);
}
process.env.DEVELOPER_HOME ??= process.env.HOME;
process.env.HOME = process.env.USERPROFILE = home;

afterAll(() => rmSync(home, { recursive: true, force: true }));
