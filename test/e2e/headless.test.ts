import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { callClaude } from '../../src/claude/headless/call';
import { project, writeFiles } from '../support/project';
import { ask, CLAUDE, clientEnv } from './support/client';
import { seenIn, startModel, text, toolUse } from './support/model';

const schema = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] };
const never = () => new Promise(() => {});

afterEach(() => vi.unstubAllEnvs().restoreAllMocks());

/** The client inherits our environment, so that is replaced whole. */
async function setUp(script, { env = {}, userFiles = {} } = {}) {
  const model = await startModel(script);
  const { root, home } = project({ 'CLAUDE.md': 'PROJECT-MEMO' });
  writeFiles(join(home, '.claude'), userFiles);
  for (const name of Object.keys(process.env)) vi.stubEnv(name, undefined);
  const wanted = { ...clientEnv(home, model), CLAUDE_CODE_MAX_RETRIES: '0', ...env };
  for (const [name, value] of Object.entries(wanted)) vi.stubEnv(name, value);
  const call = (request = {}) => callClaude({ prompt: 'Hello', ...request });
  return { model, root, call };
}

test('an isolated call sends a long system prompt and the question, and nothing else', async () => {
  const { model, root, call } = await setUp(() => [text('Hi')], { userFiles: { 'CLAUDE.md': 'USER-MEMO' } });
  const systemPrompt = `--help "$(exit 1)" ${'word '.repeat(60_000)}end`;
  const outcome = await call({ systemPrompt, prompt: `Read @${join(root, 'CLAUDE.md')}`, model: 'haiku' });
  expect(outcome).toMatchObject({ kind: 'answered', text: 'Hi', model: expect.stringContaining('haiku') });
  expect(outcome.costUsd).toBeGreaterThan(0);
  const [request] = model.requests;
  expect(request.system.at(-1).text).toBe(systemPrompt);
  expect(request.tools).toEqual([]);
  expect(seenIn(request)).not.toContain('MEMO');
});

test("an isolated call still signs in through the user's settings", async () => {
  const userFiles = { 'settings.json': JSON.stringify({ apiKeyHelper: 'echo not-a-key' }) };
  const { call } = await setUp(() => [text('Hi')], { env: { ANTHROPIC_API_KEY: undefined }, userFiles });
  expect((await call()).kind).toBe('answered');
});

test.each([
  ['answered', () => [toolUse('StructuredOutput', { n: 1 })], { schema }],
  ['prose', () => [text('One')], { schema }],
  ['schema-missed', () => [toolUse('StructuredOutput', { n: 'one' })], { schema }],
  ['over-budget', () => [toolUse('StructuredOutput', { n: 'one' })], { schema, maxCostUsd: 0.000001 }],
  ['busy', () => ({ status: 429, type: 'rate_limit_error' }), {}],
  ['busy', () => ({ status: 529, type: 'overloaded_error' }), {}],
  ['logged-out', () => ({ status: 401, type: 'authentication_error' }), {}],
  ['failed', () => ({ status: 400, type: 'invalid_request_error' }), {}],
  ['failed', never, { model: '--dangerously-skip-permissions' }],
  ['timed-out', never, { timeoutMs: 1000 }],
  ['aborted', never, { signal: AbortSignal.abort() }],
])('the outcome is %s (%#)', async (kind, script, request) => {
  const { call } = await setUp(script);
  expect(await call(request)).toMatchObject({ kind });
});

test.each([
  ['logged-out', { ANTHROPIC_API_KEY: undefined }],
  ['not-installed', { PATH: '/nowhere' }],
])('the client is %s', async (kind, env) => {
  const { call } = await setUp(never, { env });
  expect(await call()).toMatchObject({ kind });
});

test('a client that is not on the PATH is found through CLAUDE_CODE_EXECPATH', async () => {
  const { call } = await setUp(() => [text('Hi')], {
    env: { PATH: '/usr/bin', CLAUDE_CODE_EXECPATH: CLAUDE },
  });
  expect(await call()).toMatchObject({ kind: 'answered' });
});

test.each(['user', 'project'])("a call keeps the %s's modelOverrides, as a session does", async (layer) => {
  const settings = JSON.stringify({ modelOverrides: { 'claude-sonnet-4-6': 'approved-model' } });
  const userFiles = layer === 'user' ? { 'settings.json': settings } : {};
  const { model, root, call } = await setUp(() => [text('Hi')], { userFiles });
  if (layer === 'project') writeFiles(root, { '.claude/settings.json': settings });
  vi.spyOn(process, 'cwd').mockReturnValue(root);
  await ask('Hello', { root, home: process.env.HOME }, { model, args: ['--model', 'claude-sonnet-4-6'] });
  await call({ model: 'claude-sonnet-4-6' });
  expect(model.requests.map((request) => request.model)).toEqual(['approved-model', 'approved-model']);
});

test('a call that is cut short does not pass for a free one', async () => {
  const interrupt = new AbortController();
  const { call } = await setUp(never);
  const outcome = await call({
    signal: interrupt.signal,
    onEvent: ({ subtype }) => subtype === 'init' && interrupt.abort(),
  });
  expect([outcome.kind, outcome.costUsd]).toEqual(['aborted', undefined]);
});
