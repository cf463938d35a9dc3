import { chmodSync, existsSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { markdown, project, writeFiles } from '../support/project';
import { manifest } from './samples';

const SKILL = markdown(
  'name: invoices\ndescription: Totals invoices. Use when the user asks what a client owes.',
);
const KIT = {
  'kit/.claude-plugin/plugin.json': manifest(),
  'kit/bin/run': '#!/bin/sh\n',
  'kit/skills/invoices/SKILL.md': SKILL,
};
const NAMES = ['.claude-plugin/plugin.json', 'bin/run', 'skills/invoices/SKILL.md'];

const bytesOf = (p, path) => readFileSync(join(p.root, path));
const membersOf = (p, path) => unzipSync(bytesOf(p, path));

/** The Unix mode in a member's central directory record, whose fixed part ends where its name starts. */
const modeOf = (archive, name) => archive.readUInt16LE(archive.lastIndexOf(name) - 6);

test('a plugin lies at the top of its zip, with execute bits kept', () => {
  const p = project(KIT, { executable: ['kit/bin/run'] });
  expect(p.run(['pack', 'kit', '--format', 'json']).json).toMatchObject({ archive: 'kit.zip', files: NAMES });
  expect(strFromU8(membersOf(p, 'kit.zip')['skills/invoices/SKILL.md'])).toBe(SKILL);
  expect(NAMES.map((name) => modeOf(bytesOf(p, 'kit.zip'), name))).toEqual([0o100644, 0o100755, 0o100644]);
});

test('the bytes do not depend on time, time zone, umask, file order or earlier archives', () => {
  const first = project(KIT, { executable: ['kit/bin/run'] });
  first.spawn(['pack', 'kit'], { env: { TZ: 'Pacific/Kiritimati' } });

  const second = project(Object.fromEntries(Object.entries(KIT).reverse()));
  for (const path of Object.keys(KIT)) {
    chmodSync(join(second.root, path), path.endsWith('run') ? 0o700 : 0o600);
    utimesSync(join(second.root, path), 1e9, 1e9);
  }
  const inKit = { cwd: join(second.root, 'kit'), env: { TZ: 'America/Los_Angeles' } };
  second.run(['pack'], inKit);
  second.run(['pack', '-o', 'dist/a.zip'], inKit);
  second.spawn(['pack', '-o', 'dist/b.plugin'], inKit);
  expect(bytesOf(second, 'kit/dist/b.plugin')).toEqual(bytesOf(first, 'kit.zip'));
});

test('ignored and personal files, and links to them or out of the folder, stay out', () => {
  const extra = [
    '.env',
    'bin/.env.production',
    '.claude/kit.local.md',
    'debug.log',
    'build/a.js',
    '.git',
    '.DS_Store',
  ];
  const p = project({
    ...KIT,
    ...Object.fromEntries(extra.map((path) => [`kit/${path}`, 'private'])),
    'kit/node_modules/a/index.js': 'private',
    'kit/.env.example': 'TOKEN=',
    '.gitignore': '*.log\nbuild/',
    'outside/notes.md': 'private',
  });
  const links = {
    a: '../outside/notes.md',
    b: '../outside',
    c: '.env',
    d: 'build',
    e: 'nowhere',
    f: '.',
    same: 'bin/run',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(p.root, 'kit', name));
  const { status, stdout } = p.run(['pack', 'kit']);
  expect(status).toBe(0);
  expect(Object.keys(membersOf(p, 'kit.zip'))).toEqual([...NAMES, '.env.example', 'same'].sort());
  expect(stdout).toContain('left out kit/a: a link that leaves the folder');
});

test('a skill packs as .skill, in a folder of its name, even where git ignores it', () => {
  const p = project({ '.claude/skills/invoices/SKILL.md': SKILL, '.gitignore': '.claude' });
  p.run(['pack', '.claude/skills/invoices']);
  expect(Object.keys(membersOf(p, 'invoices.skill'))).toEqual(['invoices/SKILL.md']);
});

test('a skill can be given by its name', () => {
  const p = project({ '.claude/skills/invoices/SKILL.md': SKILL });
  expect(p.run(['pack', 'invoices', '--json']).json.files).toEqual(['invoices/SKILL.md']);
  expect(p.run(['convert', '--to', 'cursor', 'invoices', '--json']).json.files).toHaveLength(1);
});

test('a plugin outside the project can be packed', () => {
  const p = project();
  writeFiles(p.home, KIT);
  expect(p.run(['pack', join(p.home, 'kit')]).status).toBe(0);
  expect(Object.keys(membersOf(p, 'kit.zip'))).toEqual(NAMES);
});

test('a lint error stops it, but only one in the plugin', () => {
  const broken = markdown('name: a\ndescription: Reviews code.\nallowed-tools: Read');
  const p = project({ ...KIT, 'kit/agents/a.md': broken });
  const { status, stdout } = p.run(['pack', 'kit']);
  expect([status, existsSync(join(p.root, 'kit.zip'))]).toEqual([1, false]);
  expect(stdout).toContain('error[agent-tools-key]');
  expect(project({ ...KIT, '.claude/agents/a.md': broken }).run(['pack', 'kit']).status).toBe(0);
});

test.each(['lib', 'dist'])('a hook script that would be left out with %s/ counts as missing', (folder) => {
  const handler = { type: 'command', command: 'node', args: [`\${CLAUDE_PLUGIN_ROOT}/${folder}/hook.js`] };
  const hooks = JSON.stringify({ hooks: { Stop: [{ hooks: [handler] }] } });
  const p = project({ ...KIT, 'kit/hooks/hooks.json': hooks, [`kit/${folder}/hook.js`]: '' });
  expect(p.run(['pack', 'kit']).status).toBe(0);
  p.write({ '.gitignore': folder });
  const { status, stdout } = p.run(['pack', 'kit']);
  expect(status).toBe(1);
  expect(stdout).toContain('[launch-script-missing]');
});

test("a manifest's name cannot steer where the archive goes", () => {
  const p = project({
    ...KIT,
    'kit/.claude-plugin/plugin.json': manifest({ name: '../../out' }),
    'fingerpost.toml': 'exclude = ["*.json"]',
  });
  expect(p.run(['pack', 'kit', '--format', 'json']).json.archive).toBe('out.zip');
});

test.each([
  [['pack'], 'neither .claude-plugin/plugin.json nor SKILL.md'],
  [['pack', 'plugins/nothing'], 'does not exist'],
  [['pack', 'kit', '-o', 'kit/bin/run'], 'End it in .zip'],
  [['pack', 'kit'], 'a link to another kind of file'],
])('%j is refused', (args, message) => {
  const p = project(KIT);
  symlinkSync('kit/bin/run', join(p.root, 'kit.zip'));
  const { status, stderr } = p.run(args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(p.read('kit/bin/run')).toBe(KIT['kit/bin/run']);
});

test('a note names what is left out although the plugin refers to it', () => {
  const mcpServers = { db: { command: '${CLAUDE_PLUGIN_ROOT}/.venv/bin/python' } };
  const servers = { 'kit/.mcp.json': JSON.stringify({ mcpServers }), 'kit/.venv/bin/python': '' };
  const { json } = project({ ...KIT, ...servers, '.gitignore': '.venv' }).run([
    'pack',
    'kit',
    '--format',
    'json',
  ]);
  expect(json.notes).toEqual(['The plugin refers to kit/.venv, which is not in the archive.']);
});
