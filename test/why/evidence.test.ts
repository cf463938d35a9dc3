import { expect, test, vi } from 'vitest';
import { forecastBudget } from '../../src/session/listing/budget';
import { CROWDED, hooks, plugin, skill } from '../support/set-ups';
import { enter, reasonsIn } from './support';

const SKILL = { '.claude/skills/labels/SKILL.md': skill() };
const listing = (...lines) => ({
  type: 'skill_listing',
  content: lines.map((line) => `- ${line}`).join('\n'),
});
const model = (modelId) => ({ type: 'model', identity: { modelId } });
const ran = (type, more) => ({ type, hookEvent: 'PostToolUse', command: 'check', exitCode: 0, ...more });
const withHook = () =>
  enter({ files: { '.claude/settings.json': hooks({ command: 'check' }, 'PostToolUse') } });
const FAILED = ran('hook_non_blocking_error', {
  exitCode: 1,
  stderr: 'bad token ghp_a1b2c3d4e5f6g7h8i9j0k1l2m3',
});

test('with no transcript the forecast stands alone, and says so', () => {
  expect(enter({ files: SKILL }).text('labels')).toMatch(/can see and use[^]*this is a forecast/);
});

test('rows that are cut off or unknown are passed over, and the last use is given', () => {
  const { record, text } = enter({ files: SKILL });
  const call = {
    type: 'assistant',
    message: { content: [{ type: 'tool_use', name: 'Skill', input: { skill: 'labels' } }] },
  };
  record(
    1,
    '{"attachment": {"ty',
    { type: 'novelty' },
    { type: 'instructions', files: 7 },
    listing('labels: Prints.'),
    call,
  );
  expect(text('labels')).toMatch(/Claude Code 2\.1\.400\) listed it\.\nLast used: /);
});

test.each([
  ['did not list it', listing('other: x'), 'observed'],
  ['dropped its description', listing('labels'), 'budget'],
])('a later session that %s outranks the forecast', (_, row, reason) => {
  const { record, ask } = enter({ files: SKILL });
  record(1, row);
  expect(ask('labels')).toMatchObject({
    verdict: 'blocked',
    causes: [{ reason }],
    subjects: [{ observed: { agrees: false } }],
  });
});

test('a session from before the last edit does not', () => {
  const { record, ask, text } = enter({ files: SKILL });
  record(-60, listing('other: x'));
  expect(ask('labels').verdict).toBe('ok');
  expect(text('labels')).toMatch(
    /did not list it\. That differs from the forecast\. It or the set-up has changed since/,
  );
});

test("a plugin's own repository is fine once a session has listed it", () => {
  const { record, ask } = enter({
    files: { '.claude-plugin/plugin.json': { name: 'kit' }, 'skills/labels/SKILL.md': skill() },
  });
  expect(ask('labels').causes).toMatchObject([{ help: expect.stringContaining('--plugin-dir') }]);
  record(1, listing('kit:labels: Prints.'));
  expect(ask('labels').verdict).toBe('ok');
});

test('the window comes from the settings before the last session, and from the current one before either', () => {
  const { record, catalog, write } = enter({ files: CROWDED });
  record(1, model('claude-sonnet-4-5'));
  expect(forecastBudget(catalog())).toMatchObject({ window: 200_000, modelObserved: true });
  expect(forecastBudget(catalog('project'), { isolated: true }).window).toBe(1_000_000);
  write({ '.claude/settings.json': '{"model": "opus"}' });
  expect(forecastBudget(catalog()).window).toBe(1_000_000);
  vi.stubEnv('CLAUDE_CODE_SESSION_ID', 's1');
  expect(forecastBudget(catalog()).window).toBe(200_000);
});

test("a hook's failure is quoted without its secrets, until a session after the mending shows none", () => {
  const { record, ask } = withHook();
  record(-60, FAILED);
  expect(ask('PostToolUse').causes).toMatchObject([
    { message: expect.stringContaining('exit code 1: "bad token <hidden>"') },
  ]);
  expect(reasonsIn(ask())).toEqual(['hook-failed']);
  record(1, model('claude-opus-5-5'));
  expect(ask('PostToolUse').verdict).toBe('ok');
});

test.each([
  ['{"additionalContext": "x"}', 'blocked', 'blocked'],
  ['Loading…\n{"decision": "block"}', 'blocked', 'blocked'],
  ['a.ts 20ms', 'blocked', 'ok'],
  ['{"hookSpecificOutput": {"additionalContext": "x"}}', 'blocked', 'blocked'],
  ['{"systemMessage": "x"}', 'ok', 'ok'],
])('a hook that printed %j is %s by name, and %s in the health check', (stdout, named, overall) => {
  const { record, ask } = withHook();
  record(1, FAILED, ran('hook_success', { stdout }));
  expect([ask('PostToolUse').verdict, ask().verdict]).toEqual([named, overall]);
});

test('context beyond what the client passes on is a cause', () => {
  const { record, ask } = withHook();
  const hookSpecificOutput = { hookEventName: 'PostToolUse', additionalContext: 'x'.repeat(10_001) };
  record(1, ran('hook_success', { stdout: JSON.stringify({ hookSpecificOutput }) }));
  expect(reasonsIn(ask('PostToolUse'))).toEqual(['hook-output-cut']);
});

test('a session that ran an alias says what it stands for, and the asking one can be named', () => {
  const { record, ask } = enter({ files: { ...CROWDED, '.claude/settings.json': { model: 'sonnet' } } });
  record(1, model('claude-sonnet-5-5'));
  record(2, model('claude-sonnet-4-5'));
  expect([ask('labels').verdict, ask('labels', { sessionId: 's1' }).verdict]).toEqual(['blocked', 'ok']);
});

test('a name that only a transcript has is unknown, with a hint', () => {
  const { record, ask } = enter({});
  record(1, listing('labels: Prints.'));
  expect(ask('labels')).toMatchObject({
    verdict: 'unknown',
    causes: [{ message: expect.stringContaining('--plugin-dir') }],
  });
});

test.each([
  ['needsAuthMcpServers', 'blocked'],
  ['pendingMcpServers', 'ok'],
])('a server among %s is blocked by name, and %s in the health check', (list, overall) => {
  const { record, ask } = enter({ files: { '.mcp.json': { mcpServers: { scales: { command: 'node' } } } } });
  record(1, { type: 'deferred_tools_delta', [list]: ['scales'] });
  expect([ask('scales').verdict, ask().verdict]).toEqual(['blocked', overall]);
});

test("a server's failure to connect is a cause", () => {
  const { record, ask } = enter({
    files: plugin({ files: { '.mcp.json': { scales: { command: 'node' } } } }),
  });
  expect(ask('scales').verdict).toBe('ok');
  record(1, {
    type: 'deferred_tools_delta',
    failedMcpServers: [{ name: 'plugin:kit:scales', error: 'Connection closed' }],
  });
  for (const name of ['scales', 'kit', 'mcp__plugin_kit_scales__weigh'])
    expect(ask(name).causes).toMatchObject([{ message: expect.stringContaining('"Connection closed"') }]);
});
