import { expect, test } from 'vitest';
import {
  command,
  expectClean,
  expectOne,
  on,
  plugin,
  pluginHooks,
  problemsIn,
  settings,
} from '../../../support/config';
import { markdown } from '../../../support/project';

const RUN = command('npm test');
const hook = (handler, event = 'Stop', group = {}) => settings({ hooks: on(event, handler, group) });
const matching = (matcher, event = 'PreToolUse') => hook(RUN, event, { matcher });
const when = (condition, matcher = '') => hook({ ...RUN, if: condition }, 'PreToolUse', { matcher });
const withServer = (hooks) => pluginHooks(hooks, { '.mcp.json': { db: { command: 'db' } } });
const skill = (yaml) => ({
  '.claude/skills/notes/SKILL.md': markdown(
    `description: Drafts release notes. Use when asked for a changelog.\nhooks:\n${yaml}`,
  ),
});

test.each([
  [/error hook-shape.*under a `hooks` key/, plugin({}, { 'hooks/hooks.json': on('Stop', RUN) })],
  [/error hook-shape.*whole file/, settings(on('PreToolUse', RUN))],
  [/error hook-shape.*object keyed by event/, settings({ hooks: [{ event: 'Stop', ...RUN }] })],
  [/error hook-shape.*array of matcher groups/, settings({ hooks: { Stop: 'npm test' } })],
  [/error hook-shape.*nested `hooks` array.*fails to load/, pluginHooks({ PreToolUse: [RUN] })],
  [/error hook-shape.*must be a string/, matching({ tools: ['Bash'] })],
  [/error hook-shape.*`type` is missing/, hook({ command: 'a' })],
  [/error hook-shape.*unknown value `shell`/, hook({ type: 'shell', command: 'a' })],
  [/error hook-shape.*`prompt` is missing/, hook({ type: 'prompt', command: 'a' })],
  [/error hook-shape.*onFailure.*`continue` or `block`/, hook({ ...RUN, onFailure: 'warn' })],
  [/error hook-shape.*is a string but must be an object/, hook('npm test')],
  [/warning hook-event.*`SessionEnd`/, hook(RUN, 'SessionStop')],
  [/warning hook-event.*`PostToolUse` with the matcher/, hook(RUN, 'PostFileEdit')],
  [/error hook-event.*`PreToolUse`/, plugin({ hooks: { 'pre-tool-use': './a.sh' } })],
  [/warning hook-event.*not under an event/, plugin({ hooks: [{ event: 'Stop', ...RUN }] })],
  [/hook-key.*`matcher`/, hook({ ...RUN, matcher: 'Bash' }, 'PreToolUse')],
  [/hook-key.*`if`.*into the handler/, hook(RUN, 'PreToolUse', { if: 'Bash(ls)' })],
  [/hook-key.*`once`/, hook({ ...RUN, once: true })],
  [/hook-type-unsupported/, hook({ type: 'prompt', prompt: 'a' }, 'SessionStart')],
  ...[
    'Bash(git tag*)',
    'Bash(git commit:*)',
    'Write(*.ts)',
    'Edit|Bash(rm -rf *)',
    'Bash:git',
    'Edit:*.ts',
    '.*\\.py$',
    'tool == "Bash"',
  ].map((matcher) => [/error hook-matcher.*tool name only/, matching(matcher)]),
  [/error hook-matcher.*invalid regular expression/, matching('*.ts')],
  [/error hook-matcher.*case-sensitive/, matching('edit|Write')],
  [/error hook-matcher.*case-sensitive/, matching('^(edit|Write)$')],
  [/error hook-matcher.*mcp__db__\.\*/, matching('mcp__db')],
  [/warning hook-matcher.*`Edit`/, matching('MultiEdit')],
  [/warning hook-matcher.*`startup`/, matching('start', 'SessionStart')],
  [/warning hook-matcher.*fires every time/, matching('deploy', 'UserPromptSubmit')],
  [/error hook-if.*single/, when('Bash(a *) || Bash(b *)')],
  [/error hook-if.*does not let `Edit`/, when('Edit(*.ts)', 'Write')],
  [/error hook-if.*tool events/, hook({ ...RUN, if: 'Bash(ls)' })],
  [/warning hook-if.*the Write tool/, when('Edit(*.ts)', 'Edit|Write')],
  [/hook-timeout.*`5`/, hook({ ...RUN, timeout: 5000 })],
  ...['${PLUGIN_DIR}', '$PLUGIN_ROOT', '${pluginDir}', '$CLAUDE_PLUGIN_PATH'].map((root) => [
    /warning hook-variable.*CLAUDE_PLUGIN_ROOT/,
    pluginHooks(on('Stop', command(`sh "${root}/a.sh"`))),
  ]),
  [/warning hook-variable.*\{\{file_path\}\}/, hook(command('fmt {{file_path}}'))],
  [/warning hook-matcher.*`Read`/, matching('TaskOutput')],
  [/warning hook-variable.*stdin/, hook(command('fmt "$CLAUDE_TOOL_INPUT_FILE_PATH"'))],
  [/error hook-variable.*plugin/, hook(command('"${CLAUDE_PLUGIN_ROOT}/a.sh"'))],
  [
    /hook-variable.*not declared/,
    pluginHooks(on('Stop', command('echo', { args: ['${user_config.team}'] }))),
  ],
  [/hook-header-variable/, hook({ type: 'http', url: 'http://localhost', headers: { A: '$TEAM' } })],
  [/hook-cannot-block.*exit 2/, hook(command('grep -q rm && exit 1'), 'PreToolUse')],
  [/hook-mcp-name.*mcp__plugin_kit_db__/, withServer(on('PreToolUse', RUN, { matcher: 'mcp__db__.*' }))],
  [/hook-mcp-name.*plugin:kit:db/, withServer(on('Stop', { type: 'mcp_tool', server: 'db', tool: 'a' }))],
  [/error hook-shape.*none of this skill's hooks/, skill('  PreToolUse:\n    - command: a')],
])('reports %s', expectOne);

test.each([
  ...[
    '',
    '*',
    'Edit|MultiEdit|Write',
    'Edit, Write',
    'Task',
    'Notebook.*',
    '^Bash$',
    'Bash(.*)',
    'Task(Create|Update)',
    'Bash*',
    'mcp__db__.*',
    'mcp__db__query',
    '.*github.*',
    '^(?!Read).*',
    '((.*)*)*x ',
  ].map((matcher) => [`the matcher ${matcher}`, matching(matcher)]),
  ['an empty matcher on Stop', matching('', 'Stop')],
  ['sources', matching('startup|resume', 'SessionStart')],
  ["an agent's name", matching('code-reviewer', 'SubagentStop')],
  ['file names', matching('.envrc|.env', 'FileChanged')],
  ['an `if`', when('Bash(git push *)', 'Bash')],
  ['an hour', hook({ ...RUN, timeout: 3600 })],
  ['recent keys', hook({ ...RUN, async: true, statusMessage: 'a', onFailure: 'block', description: 'a' })],
  ['comments', settings({ hooks: { _comment: 'a', _Stop: [] } })],
  ['hook modules', plugin({}, { 'hooks/hooks.json': { modules: [] } })],
  ['a variable that the command sets', hook(command('FILE_PATH=$(jq -r .a); fmt "$FILE_PATH"'))],
  ['quotes inside a substitution', hook(command('echo "$(basename "$CLAUDE_PROJECT_DIR")"'))],
  [
    'a fallback for another tool',
    pluginHooks(on('Stop', command('sh "${CLAUDE_PLUGIN_ROOT:-$PLUGIN_ROOT}/a.sh"'))),
  ],
  ['an exit for want of a program', hook(command('command -v jq || exit 1; jq .'), 'PreToolUse')],
  ['an assignment', hook(command('A=$CLAUDE_PROJECT_DIR make'))],
  ['exec form', hook(command('ls', { args: ['${CLAUDE_PROJECT_DIR}'] }))],
  ['`once` in a skill', skill('  Stop:\n    - hooks:\n        - { type: command, command: a, once: true }')],
])('accepts %s', expectClean);

test('a finding in frontmatter is on its own line', () => {
  const handler = (timeout) => `        - type: command\n          command: a\n          timeout: ${timeout}`;
  expect(problemsIn(skill(`  Stop:\n    - hooks:\n${handler(5)}\n${handler(5000)}`))).toMatchObject([
    { rule: 'hook-timeout', line: 11, column: 11 },
  ]);
});
