import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyFixes, planFixes } from '../../../../src/lint/fix';
import { lint } from '../../../../src/lint/lint';
import {
  asFiles,
  command,
  expectClean,
  expectOne,
  MANIFEST,
  marketplace,
  on,
  plugin,
  pluginHooks,
  problemsIn,
  server,
  settings,
  SETTINGS,
} from '../../../support/config';
import { markdown, project } from '../../../support/project';

const hooks = on('Stop', command('true'));
const SERVERS = { mcpServers: { db: { command: 'db' } } };
const SKILL = {
  'skills/notes/SKILL.md': markdown('description: Drafts release notes. Use when asked for a changelog.'),
};
const SECRET = { env: { API_TOKEN: 'made-up-4711' } };

test.each([
  [/error json-syntax.*trailing comma/, settings('{ "model": "opus", }')],
  [/error json-syntax.*comments/, settings('// mine\n{}')],
  [/error json-syntax.*double quotes/, { '.mcp.json': "{ 'mcpServers': {} }" }],
  [/error json-syntax.*backslash/, settings('{ "model": "C:\\Users" }')],
  [/error json-syntax.*an array.*fails to load/, { [MANIFEST]: [] }],
  [/nesting depth limit/, settings('['.repeat(100_000))],
  [/error json-syntax.*BOM/, plugin({}, { 'hooks/hooks.json': '\ufeff{ "hooks": {} }' })],
  [/warning json-duplicate-key.*`Stop`/, settings('{ "hooks": { "Stop": [], "Stop": [] } }')],
  [/error json-misplaced.*settings\.json/, { '.claude/hooks.json': { hooks } }],
  [/json-misplaced.*`\.mcp\.json`/, { '.claude/.mcp.json': SERVERS }],
  [/json-misplaced.*`\.mcp\.json`/, { 'mcp.json': SERVERS, '.claude/settings.json': {} }],
  [/json-misplaced.*settings\.json/, { '.claude/config.json': { permissions: {} } }],
  [/json-misplaced.*hooks\/hooks\.json/, plugin({}, { '.claude-plugin/hooks/hooks.json': { hooks } })],
  [/manifest-misplaced.*\.claude-plugin\/plugin\.json/, { 'plugin.json': { name: 'kit' }, ...SKILL }],
  [
    /manifest-misplaced.*\.claude-plugin\/plugin\.json/,
    { 'manifest.json': { name: 'kit', components: {} }, ...SKILL },
  ],
  [/manifest-misplaced.*\.claude-plugin\/plugin\.json/, { 'claude-plugin/plugin.json': { name: 'kit' } }],
  [
    /manifest-misplaced.*\.claude-plugin\/marketplace\.json/,
    { 'marketplace.json': { name: 'a', owner: {}, plugins: [] } },
  ],
  [/manifest-misplaced.*`claude`/, { 'package.json': { claude: { skills: ['notes'] } } }],
  [/manifest-misplaced.*claudeSkills/, { 'package.json': { claudeSkills: ['notes'] } }],
  [/json-misplaced.*ignores `permissions`/, plugin({}, { 'settings.json': { permissions: {} } })],
  [/secret-literal.*env\.API_TOKEN/, settings(SECRET)],
  [/secret-literal.*\.gitignore/, { '.claude/settings.local.json': SECRET }],
  [/secret-literal.*args/, server({ command: 'db', args: ['--api-key', 'a1b2c3d4e5f6a7b8c9d0e1f2'] })],
])('reports %s', expectOne);

test.each([
  ['empty settings', settings('')],
  ['a BOM in settings', settings('\ufeff{}')],
  ['repeated comment keys', settings('{ "//": "a", "//": "b" }')],
  ['a web manifest', { 'manifest.json': { name: 'App', start_url: '/' }, ...SKILL }],
  ['a browser extension', { 'manifest.json': { name: 'App', manifest_version: 3, commands: {} }, ...SKILL }],
  ["another product's plugin.json", { 'plugin.json': { name: 'panel', type: 'panel' } }],
  ['an ordinary package.json', { 'package.json': { name: 'app', scripts: {} } }],
  ['broken JSON that is not ours', { 'manifest.json': '{,', 'settings.json': '// a' }],
  [
    "another tool's hooks",
    { 'hooks.json': { hooks }, '.cursor/hooks.json': { hooks }, '.codex/hooks.json': { hooks } },
  ],
  [
    'a plugin for several tools',
    pluginHooks(hooks, { 'plugin.json': { name: 'kit' }, 'hooks.json': { hooks } }),
  ],
  [
    'a plugin without a manifest',
    { 'hooks/hooks.json': { hooks }, '.mcp.json': SERVERS.mcpServers, ...SKILL },
  ],
  ['a hooks file that the manifest names', plugin({ hooks: './hooks.json' }, { 'hooks.json': { hooks } })],
  ['the same inside .claude', plugin({ hooks: './.claude/hooks.json' }, { '.claude/hooks.json': { hooks } })],
  ["a plugin's default agent", plugin({}, { 'settings.json': { agent: 'reviewer' } })],
  ['a secret that git ignores', { '.claude/settings.local.json': SECRET, '.gitignore': '*.local.json\n' }],
])('accepts %s', expectClean);

test('a secret is in no finding on its line', () => {
  const findings = problemsIn(settings(JSON.stringify({ ...SECRET, model: 1 })));
  expect(findings).toHaveLength(2);
  expect(JSON.stringify(findings)).not.toContain('4711');
});

test.each([
  [settings('{ "env": { "A": "1", }, }'), settings('{ "env": { "A": "1" } }')],
  [
    { [MANIFEST]: '{ "name": "kit", "version": 1.10 }' },
    { [MANIFEST]: '{ "name": "kit", "version": "1.10" }' },
  ],
  [{ ...plugin({ skills: 'skills' }), ...SKILL }, plugin({ skills: './skills' })],
  [marketplace({ source: 'kit' }), marketplace()],
  [
    settings({ hooks: on('pre-tool-use', command('true'), { matcher: ['bash', 'Edit'] }) }),
    settings({ hooks: on('pre-tool-use', command('true'), { matcher: ['bash', 'Edit'] }) }),
  ],
  [
    settings({ hooks: on('pre-tool-use', command('true'), { matcher: 'bash' }) }),
    settings({ hooks: on('PreToolUse', command('true'), { matcher: 'Bash' }) }),
  ],
  [
    settings({ hooks: on('Stop', command('ls $CLAUDE_PROJECT_DIR/a')) }),
    settings({ hooks: on('Stop', command('ls "$CLAUDE_PROJECT_DIR"/a')) }),
  ],
  [
    { ...pluginHooks(on('Stop', command('sh ./a.sh -v'))), 'a.sh': '' },
    pluginHooks(on('Stop', command('sh "${CLAUDE_PLUGIN_ROOT}/a.sh" -v'))),
    'unsafe',
  ],
  [
    server({ transport: 'http', url: 'https://example.com/$TEAM' }),
    server({ type: 'http', url: 'https://example.com/${TEAM}' }),
    'unsafe',
  ],
])('--fix, case %#', (before, after, unsafe = false) => {
  const scratch = project(asFiles(before));
  const isFixedBy = (unsafeFixes) => {
    const catalog = scratch.catalog();
    applyFixes(catalog, planFixes(catalog, catalog.paths, false, unsafeFixes));
    return Object.entries(asFiles(after)).every(([path, text]) => scratch.read(path) === text);
  };
  expect(isFixedBy(false)).toBe(!unsafe);
  if (unsafe) expect(isFixedBy(true)).toBe(true);
});

const trackedIn = (scratch) =>
  lint(scratch.catalog())
    .findings.filter(({ rule }) => rule === 'local-file-tracked')
    .map(({ path }) => path);

test('personal files are reported once git tracks them', () => {
  const scratch = project({
    '.claude/settings.local.json': '{}',
    'CLAUDE.local.md': 'Mine.\n',
    [SETTINGS]: '{}',
  });
  scratch.git('init', '-q');
  expect(trackedIn(scratch)).toEqual([]);
  scratch.git('add', '-f', '.');
  expect(trackedIn(scratch)).toEqual(['.claude/settings.local.json', 'CLAUDE.local.md']);
});

test("asking git does not start the repository's file-system monitor", () => {
  const scratch = project({ 'CLAUDE.local.md': 'Mine.\n', 'monitor.sh': '#!/bin/sh\ntouch ran\n' });
  chmodSync(join(scratch.root, 'monitor.sh'), 0o755);
  scratch.git('init', '-q');
  scratch.git('add', '-f', '.');
  scratch.git('config', 'core.fsmonitor', './monitor.sh');
  expect(trackedIn(scratch)).toEqual(['CLAUDE.local.md']);
  expect(existsSync(join(scratch.root, 'ran'))).toBe(false);
});
