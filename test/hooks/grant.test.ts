import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { SESSION_FOLDER, STORE_FOLDER } from '../../src/drift/places';
import { answersFolder } from '../../src/drift/session/answers-folder';
import { grant } from '../../src/hooks/grant/grant';
import { project } from '../support/project';

vi.stubEnv('CLAUDE_PLUGIN_ROOT', '/my plugins/fingerpost');
const NODE = 'node "/my plugins/fingerpost/bin/fingerpost"';
const site = project();

const isGranted = (tool_name, tool_input, more = {}, { root } = site) =>
  grant({ hook_event_name: 'PreToolUse', tool_name, tool_input, cwd: root, ...more }, { root })
    ?.hookSpecificOutput.permissionDecision === 'allow';

test.each([
  ['Bash', 'fingerpost drift session next'],
  ['Bash', "fingerpost drift session start --scope all --kind skill,command --force 'a b'"],
  ['Bash', "fingerpost match --scope=all -- 'what'\\''s $(this); \"or\" that'"],
  ['PowerShell', `${NODE} audit --session --min-grade F --format markdown -- '.claude'`],
  ['PowerShell', `${NODE} match -- 'what''s $(this); that'`],
])('%s may run %s', (tool, command) => expect(isGranted(tool, { command })).toBe(true));

test.each([
  'fingerpost',
  'fingerpost drift apply a --yes',
  'fingerpost drift run',
  'fingerpost lint --fix',
  "fingerpost lint '--fix'",
  'fingerpost lint --format -- --fix',
  'fingerpost lint --update-baseline',
  'fingerpost drift session start --root=sub',
  'fingerpost drift session start -C sub',
  'fingerpost audit ../other',
  'fingerpost audit /etc',
  'fingerpost eval --baseline=../other.json',
  'fingerpost eval --judge --max-cost-usd 50',
  'fingerpost eval --live',
  "fingerpost audit '~/x'",
  'fingerpost audit; touch a',
  'fingerpost audit && touch a',
  'fingerpost audit & touch a',
  'fingerpost audit | tee a',
  'fingerpost audit > a',
  'fingerpost audit\ntouch a',
  'fingerpost audit $(touch a)',
  'fingerpost audit "$(touch a)"',
  'fingerpost audit `touch a`',
  'fingerpost audit (touch a)',
  'fingerpost audit $HOME',
  'fingerpost audit *',
  'fingerpost audit @args',
  "fingerpost audit 'open",
  "fingerpost audit 'a’; touch a; ‘'",
  'NODE_OPTIONS=-r./a fingerpost audit',
  './fingerpost audit',
  'node bin/fingerpost audit',
  'node -r ./a "/my plugins/fingerpost/bin/fingerpost" audit',
])('neither shell may run %j', (command) => {
  expect([isGranted('Bash', { command }), isGranted('PowerShell', { command })]).toEqual([false, false]);
});

test.each([`lint 'a" --fix "'`, `lint 'a b\\' ' --fix '`, `lint \\'; touch a; \\'`])(
  'PowerShell may not run %s, which it would split',
  (words) => expect(isGranted('PowerShell', { command: `${NODE} ${words}` })).toBe(false),
);

test('a step is not granted outside the project, outside the sandbox or in plan mode', () => {
  const command = 'fingerpost drift session start';
  expect(isGranted('Bash', { command }, { cwd: site.home })).toBe(false);
  expect(isGranted('Bash', { command, dangerouslyDisableSandbox: true })).toBe(false);
  expect(isGranted('Bash', { command }, { permission_mode: 'plan' })).toBe(false);
});

test("only this plugin's listed tools are granted", () => {
  expect(isGranted('mcp__plugin_fingerpost_fingerpost__lint', {})).toBe(true);
  expect(isGranted('mcp__plugin_fingerpost_fingerpost__other', {})).toBe(false);
  expect(isGranted('mcp__fingerpost__lint', {})).toBe(false);
});

test("only a run's own files are granted, and not through a repository's link", () => {
  const ticket = 'drift-0123456789ab';
  const file_path = join(SESSION_FOLDER, `${ticket}.md`);
  expect(isGranted('Read', { file_path })).toBe(true);
  expect(isGranted('Write', { file_path })).toBe(false);
  expect(isGranted('Write', { file_path: join(answersFolder(), `${ticket}.json`) })).toBe(true);
  expect(isGranted('Write', { file_path: `fingerpost/drift/${ticket}.json` })).toBe(false);

  const linked = project();
  mkdirSync(join(linked.root, STORE_FOLDER), { recursive: true });
  symlinkSync(linked.home, join(linked.root, SESSION_FOLDER));
  expect(isGranted('Read', { file_path }, {}, linked)).toBe(false);
});
