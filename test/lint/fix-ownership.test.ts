import { chmodSync, linkSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { applyFixes, planFixes } from '../../src/lint/fix';
import { runLint } from '../../src/lint/run';
import { markdown, project } from '../support/project';

const FAULTY = `\n${markdown('name: a\ndescription: Reviews SQL.')}`;
const AGENT = '.claude/agents/a.md';

function asHome(site) {
  vi.stubEnv('HOME', site.root).stubEnv('USERPROFILE', site.root);
  onTestFinished(() => vi.unstubAllEnvs());
  return site;
}

/** Fixes these very files, whether or not a walk would come upon them. */
function fix(site, paths) {
  const catalog = site.catalog();
  const plan = planFixes(catalog, paths);
  applyFixes(catalog, plan);
  return plan;
}

test.each([
  ['kept/', 'the configuration excludes it'],
  ['.claude/plugins/cache/market/kit/1.0.0/', 'an installed plugin'],
  ['.claude/plugins/marketplaces/market/', 'an installed plugin'],
  ['.vscode/extensions/tool-1.0/', 'an installed program'],
  ['copy/.cursor-server/extensions/tool-1.0/', 'an installed program'],
  ['.cargo/registry/src/crate/', 'an installed program'],
  ['Library/Application Support/tool/', 'an installed program'],
  ['code/venv/lib/site-packages/tool/', 'an installed program'],
  ['code/clone/', 'the repository code/clone'],
  ['code/submodule/deep/', 'the repository code/submodule'],
])('in a home folder, %s is left alone', (folder, reason) => {
  const site = asHome(
    project({
      'fingerpost.toml': 'exclude = ["/kept/"]',
      '.claude/.git/HEAD': '',
      'code/clone/.git/HEAD': '',
      'code/submodule/.git': 'gitdir: elsewhere',
      [AGENT]: FAULTY,
      [folder + AGENT]: FAULTY,
    }),
  );
  const { spared } = fix(site, [AGENT, folder + AGENT]);
  expect(spared).toEqual([{ path: folder + AGENT, reason: expect.stringContaining(reason) }]);
  expect([site.read(AGENT), site.read(folder + AGENT)]).toEqual([FAULTY.trimStart(), FAULTY]);
});

test('a whole run in a home folder, or with every scope, changes only what is ours', () => {
  const others = ['.claude/agents/old.md', `.vscode/extensions/tool/${AGENT}`, `code/clone/${AGENT}`];
  const site = asHome(
    project({
      'fingerpost.toml': 'exclude = ["old.md"]',
      'code/clone/.git/HEAD': '',
      ...Object.fromEntries([AGENT, ...others].map((path) => [path, FAULTY])),
    }),
  );
  const { fixes } = runLint(site.catalog({ scope: 'all' }), { fix: 'apply' });
  expect(fixes.rewrites.map(({ path }) => path)).toEqual([AGENT]);
  for (const path of others) expect(site.read(path)).toBe(FAULTY);
});

test('a link does not lead a fix into an excluded file', () => {
  const site = project({
    'fingerpost.toml': 'exclude = ["vendor/"]',
    'vendor/a.md': FAULTY,
    '.claude/x': '',
  });
  symlinkSync('../vendor', join(site.root, '.claude/agents'));
  expect(fix(site, [AGENT]).spared).toEqual([{ path: AGENT, reason: 'the configuration excludes it' }]);
});

test('a read-only file is left alone, and the rest are fixed', () => {
  const site = project({ [AGENT]: FAULTY, [`web/${AGENT}`]: FAULTY });
  chmodSync(join(site.root, AGENT), 0o444);
  expect(fix(site, [AGENT, `web/${AGENT}`]).spared).toEqual([{ path: AGENT, reason: 'it is read-only' }]);
  expect([site.read(AGENT), site.read(`web/${AGENT}`)]).toEqual([FAULTY, FAULTY.trimStart()]);
});

test("another repository's script keeps its mode", () => {
  const hooks = { Stop: [{ hooks: [{ type: 'command', command: '"$CLAUDE_PROJECT_DIR"/tools/run.sh' }] }] };
  const site = project({
    '.claude/settings.json': JSON.stringify({ hooks }),
    'tools/.git': 'gitdir: elsewhere',
    'tools/run.sh': '#!/bin/sh\n',
  });
  expect(fix(site, ['.claude/settings.json']).spared).toMatchObject([{ path: 'tools/run.sh' }]);
  expect(statSync(join(site.root, 'tools/run.sh')).mode & 0o111).toBe(0);
});

test('a file with two names is fixed once, under both', () => {
  const site = project({ [AGENT]: FAULTY, 'web/.claude/agents/.keep': '' });
  linkSync(join(site.root, AGENT), join(site.root, 'web', AGENT));
  expect(fix(site, [AGENT, `web/${AGENT}`]).rewrites).toHaveLength(1);
  expect(site.read(`web/${AGENT}`)).toBe(FAULTY.trimStart());
});

test('an edit made while the fixes were worked out is not lost', () => {
  const site = project({ [AGENT]: FAULTY });
  const catalog = site.catalog();
  const plan = planFixes(catalog, [AGENT]);
  site.write({ [AGENT]: 'Newer.' });
  expect(() => applyFixes(catalog, plan)).toThrow('has just changed');
  expect(site.read(AGENT)).toBe('Newer.');
});
