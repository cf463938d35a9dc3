import { statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { create } from '../../src/author/new/create';
import { References } from '../../src/author/new/references';
import { runLint } from '../../src/lint/run';
import { markdown, project, writeFiles } from '../support/project';
import { STANDALONE, STANDALONE_MODES } from './samples';

const adopt = (p, from = '.claude') =>
  create(p.catalog(), { kind: 'plugin', name: 'kit', base: p.root, from });

test('a standalone setup becomes a plugin, and stays as it was', () => {
  const p = project(STANDALONE, STANDALONE_MODES);
  const { created, notes } = adopt(p);
  expect(created.toSorted()).toEqual([
    'kit/.claude-plugin/plugin.json',
    'kit/README.md',
    'kit/agents/reviewer.md',
    'kit/commands/standup.md',
    'kit/hooks/greet.sh',
    'kit/hooks/hooks.json',
    'kit/scripts/relay.sh',
    'kit/scripts/shared.sh',
    'kit/skills/invoices/SKILL.md',
    'kit/skills/invoices/rates.txt',
  ]);
  expect(JSON.parse(p.read('kit/hooks/hooks.json')).hooks.SessionStart[0].hooks).toMatchObject([
    { command: '"${CLAUDE_PLUGIN_ROOT}"/hooks/greet.sh one' },
    { command: 'sh "${CLAUDE_PLUGIN_ROOT}"/hooks/greet.sh two' },
    { command: 'sh "${CLAUDE_PLUGIN_ROOT}/scripts/relay.sh" three' },
    { args: ['${CLAUDE_PLUGIN_ROOT}/hooks/greet.sh', 'four'] },
  ]);
  expect(p.read('kit/skills/invoices/SKILL.md')).toContain(
    'Read `${CLAUDE_PLUGIN_ROOT}/skills/invoices/rates.txt`, and log to `.claude/log.txt`.',
  );
  expect(p.catalog().entryAt('kit/commands/standup.md').description).toBe(
    'Summarise yesterday for the standup',
  );
  expect(statSync(join(p.root, 'kit/hooks/greet.sh')).mode & 0o100).toBe(0o100);
  expect(notes.join('\n')).toMatch(/\.claude\/rules was not copied[^]*stay with the project: permissions/);
  expect(runLint(p.catalog(), { paths: ['kit'], level: 'error' }).findings).toEqual([]);
  for (const [path, text] of Object.entries(STANDALONE)) expect(p.read(path)).toBe(text);
});

test.each(['.claude/', '.claude/*'])('it is copied although git ignores %s', (pattern) => {
  const p = project({ ...STANDALONE, '.gitignore': pattern });
  expect(adopt(p).created).toContain('kit/skills/invoices/SKILL.md');
});

test('links to what lies outside the project are left out', () => {
  const p = project(STANDALONE);
  writeFiles(p.home, { 'private.md': 'private' });
  symlinkSync(join(p.home, 'private.md'), join(p.root, '.claude/skills/invoices/more.md'));
  symlinkSync(p.home, join(p.root, '.claude/output-styles'));
  const { created, leftOut } = adopt(p);
  expect(created.filter((path) => /more|private/.test(path))).toEqual([]);
  expect(leftOut.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['.claude/skills/invoices/more.md', '.claude/output-styles']),
  );
});

test("from the user's own folder it takes no credentials or transcripts", () => {
  const p = project();
  writeFiles(join(p.home, '.claude'), {
    '.credentials.json': '{}',
    'projects/a/b.jsonl': '',
    'scripts/a.sh': '',
    'commands/go.md': markdown(
      'description: Goes.',
      'Run ~/.claude/scripts/a.sh on ~/.claude/projects/a/b.jsonl',
    ),
  });
  const { json } = p.run(['new', 'plugin', 'kit', '--from', join(p.home, '.claude'), '--format', 'json']);
  expect(json.created.slice(2)).toEqual(['kit/commands/go.md', 'kit/scripts/a.sh']);
  expect(p.read('kit/commands/go.md')).toContain(
    'Run ${CLAUDE_PLUGIN_ROOT}/scripts/a.sh on ~/.claude/projects',
  );
});

test.each([
  ['missing', 'is not a folder'],
  ['src', 'is not a .claude folder'],
  ['.claude', 'holds no skills'],
])('--from %s is refused', (from, message) => {
  expect(() => adopt(project({ 'src/a.ts': '', '.claude/settings.json': '{}' }), from)).toThrow(message);
});

test.each([
  ['$CLAUDE_PROJECT_DIR/.claude/hooks/a.sh', '"${CLAUDE_PLUGIN_ROOT}"/hooks/a.sh'],
  ['${CLAUDE_PROJECT_DIR:-.}/.claude/hooks/a.sh', '"${CLAUDE_PLUGIN_ROOT}"/hooks/a.sh'],
  ['"$(git rev-parse --show-toplevel)/.claude/hooks/a.sh"', '"${CLAUDE_PLUGIN_ROOT}/hooks/a.sh"'],
  [
    'cd "$CLAUDE_PROJECT_DIR" && ./.claude/hooks/a.sh',
    'cd "$CLAUDE_PROJECT_DIR" && "${CLAUDE_PLUGIN_ROOT}"/hooks/a.sh',
  ],
  ['sh /srv/app/.claude/hooks/a.sh', 'sh "${CLAUDE_PLUGIN_ROOT}"/hooks/a.sh'],
  ['~/.claude/hooks/a.sh', '~/.claude/hooks/a.sh'],
  ['"$HOME"/.claude/hooks/a.sh', '"$HOME"/.claude/hooks/a.sh'],
  ['web/.claude/hooks/a.sh', 'web/.claude/hooks/a.sh'],
])('the hook command %s becomes %s', (command, expected) => {
  expect(new References('/srv/app/.claude', false).rewrite(command, () => true, true)).toBe(expected);
});

test('a byte-order mark is kept, whether or not the text changes', () => {
  const [plain, bare] = [`\ufeff${markdown('description: Prints labels.')}`, '\ufeffPrint labels.\n'];
  const p = project({ '.claude/commands/a.md': plain, '.claude/commands/b.md': bare });
  create(p.catalog(), { kind: 'plugin', name: 'kit', base: p.root, from: '.claude' });
  expect(p.read('kit/commands/a.md')).toBe(plain);
  expect(p.read('kit/commands/b.md')).toBe(
    `\ufeff${markdown('description: Print labels.', 'Print labels.')}`,
  );
});
