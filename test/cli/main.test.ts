import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, markdown, project, writeFiles } from '../support/project';
import { distinctSkills } from '../support/skills';

const site = project(distinctSkills(400));
const inShell = (script) =>
  spawnSync('sh', ['-c', script, 'sh', process.execPath, BIN], {
    cwd: site.root,
    env: site.env,
    encoding: 'utf8',
  });
const COMMANDS = [...site.run(['--help']).stdout.matchAll(/^ {2}([a-z]+)(?= )/gm)]
  .map((match) => match[1])
  .filter((name) => !['help', 'fingerpost'].includes(name));

test.each(COMMANDS)('%s --help has an example', (command) => {
  expect(site.run([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples?:\n.*fingerpost /),
  });
});

test.each([
  [['lnit'], /unknown command 'lnit'.*Did you mean/],
  [['lint', '--nope'], /unknown option/],
  [['lint', '--format', 'xml'], /Allowed choices/],
  [['lint', '-C', 'nowhere'], /nowhere is not a folder/],
])('%j exits 2 with one line', (args, cause) => {
  const { status, stdout, stderr } = site.run(args);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toMatch(cause);
});

test('common options may come before the command', () => {
  expect(project().run(['-C', site.root, '--format', 'json', 'list']).json.entries).toHaveLength(400);
});

test('or before a subcommand', () => {
  expect(project().run(['-C', site.root, 'drift', '--format', 'json', 'report']).json.counts.total).toBe(0);
});

test('a large result arrives whole through a slow pipe', () => {
  expect(JSON.parse(inShell('"$1" "$2" list --format json | (sleep 1; cat)').stdout).entries).toHaveLength(
    400,
  );
});

test('a reader may leave early', () => {
  expect(inShell('"$1" "$2" list | head -n 1')).toMatchObject({
    stderr: '',
    stdout: expect.stringMatching(/^.*\n$/),
  });
});

test.runIf(existsSync('/dev/full'))('a full disk gets one message', () => {
  expect(inShell('"$1" "$2" list > /dev/full')).toMatchObject({
    status: 2,
    stderr: 'fingerpost: cannot write the result: the disk is full.\n',
  });
});

test('a write that runs out of room leaves the old file, and no draft', () => {
  const text = markdown('name: a\ndescription: Reviews SQL.\nallowed-tools: Read', 'word '.repeat(2000));
  const small = project({ '.claude/agents/a.md': text });
  const run = inShell(`trap '' XFSZ; ulimit -f 2; "$1" "$2" lint --fix -C '${small.root}'`);
  expect(run).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^fingerpost: cannot write .*a\.md: .*\n$/),
  });
  expect([small.read('.claude/agents/a.md'), readdirSync(join(small.root, '.claude/agents'))]).toEqual([
    text,
    ['a.md'],
  ]);
});

test('a root with spaces and other scripts in its name is like any other', () => {
  const root = join(site.home, 'Mes projets', '果樹園 é');
  mkdirSync(root, { recursive: true });
  writeFiles(root, {
    '.claude/skills/__proto__/SKILL.md': markdown(
      'description: Prints crate labels. Use when asked for stickers.',
    ),
  });
  expect(site.run(['match', '-p', 'stickers'], { cwd: root }).stdout).toBe(
    '.claude/skills/__proto__/SKILL.md\n',
  );
  expect(site.run(['audit', '--format', 'json'], { cwd: root }).json.counts.skill).toBe(1);
});

test('a choice may be in any letter case, and has its usual short form', () => {
  const { run } = project({ 'CLAUDE.md': 'Use tabs.\n' });
  expect(run(['--json', 'list']).json.entries).toHaveLength(1);
  expect(run(['audit', '--format', 'JSON', '--min-grade', 'a'])).toMatchObject({
    status: 0,
    json: { grade: 'A' },
  });
  expect(run(['audit', '--format', 'md']).stdout).toMatch(/^# project: grade A/);
});

test.each([
  ['list', '--json'],
  ['match', '--stdin'],
])('%s %s escapes terminal controls, and loses none', (...args) => {
  const { run } = project({ 'a.md': markdown('description: "Crates \\e[2J \\x9b2J \\u202e."') });
  const { stdout, json } = run(args, { input: 'crates\n' });
  expect(stdout).toMatch(/^[ -~\n]+$/);
  expect((json.entries ?? json.results)[0].description).toBe('Crates \x1b[2J \x9b2J \u202e.');
});
