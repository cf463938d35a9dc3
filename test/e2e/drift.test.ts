import { describe, expect, test } from 'vitest';
import { agentFile, agentPath, analysis, DESCRIPTION, DRIFTED, fleet, REPORT } from '../support/drift';
import { REPOSITORY } from '../support/project';
import { ask, runLive } from './support/client';
import { askedAgent, isAnalyst, judgedAgent, resultsIn, session, subagent } from './support/drift';
import { startModel, text, toolUse } from './support/model';

const never = () => new Promise(() => {});
const RATE_LIMITED = { status: 429, type: 'rate_limit_error' };
const NO_RETRIES = { CLAUDE_CODE_MAX_RETRIES: '0' };

describe('drift run', () => {
  const sound = (request) =>
    isAnalyst(request) ? [toolUse('StructuredOutput', analysis())] : [text(REPORT)];

  test('comes through a 429, a prose answer and a hang, and the next run asks only what is owed', async () => {
    const agents = fleet('drifted', 'limited', 'prose', 'hangs');
    agents.write({
      'CLAUDE.md': 'PROJECT-MEMO',
      [agentPath('option')]: agentFile('option', '\nmodel: --help'),
    });
    let refusals = 0;
    const model = await startModel((request) => {
      if (askedAgent(request) === 'hangs') return never();
      if (askedAgent(request) === 'limited' && refusals++ === 0) return RATE_LIMITED;
      if (judgedAgent(request) === 'prose') return [text('It seems aligned.')];
      return judgedAgent(request) === 'drifted' ? [toolUse('StructuredOutput', DRIFTED)] : sound(request);
    });
    const first = await runLive(['drift', 'run', '--timeout', '10'], agents, { model, env: NO_RETRIES });
    expect(first).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining('2 agents judged, 3 failed'),
    });
    expect(resultsIn(agents)).toEqual({
      drifted: 'SIGNIFICANT_DRIFT',
      limited: 'ALIGNED',
      prose: 'the analyst answered in prose',
      hangs: 'no self-report: no answer in 10 s',
      option: `no self-report: "--help" is not a model's name`,
    });
    for (const request of model.requests.filter(askedAgent)) {
      expect(request.tools).toEqual([]);
      for (const hidden of [DESCRIPTION, 'PROJECT-MEMO'])
        expect(JSON.stringify(request)).not.toContain(hidden);
    }

    const mended = await startModel(sound);
    expect((await runLive(['drift', 'run', '--model', 'haiku'], agents, { model: mended })).exitCode).toBe(0);
    expect(mended.requests.map(askedAgent).filter(Boolean).sort()).toEqual(['hangs', 'option']);
    expect(mended.requests).toHaveLength(5);
  });

  test('keeps every answer on Ctrl-C', async () => {
    const agents = fleet('a', 'b', 'c');
    const model = await startModel((request) =>
      judgedAgent(request) === 'b' ? running.kill('SIGINT') && never() : sound(request),
    );
    const running = runLive(['drift', 'run', '--concurrency', '1'], agents, { model });
    expect(await running).toMatchObject({ exitCode: 130, stdout: expect.stringContaining('2 agents left') });
    expect(resultsIn(agents)).toEqual({ a: 'ALIGNED', b: 'NOT_ANALYSED', c: 'NO_ANSWER' });
    expect(agents.run(['drift', 'run', '--dry-run']).stdout).toContain('3 calls');
  });

  test('stops at once when the client is logged out', async () => {
    const result = await runLive(['drift', 'run'], fleet('a', 'b'), { env: { ANTHROPIC_API_KEY: '' } });
    expect(result).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(/^fingerpost: .*claude auth login.*$/),
    });
  });
});

test('/drift collects through the hook, and tries once more after a 429, a hang or prose', async () => {
  const agents = fleet('drifted', 'limited', 'prose', 'hangs');
  let refusals = 0;
  const model = await startModel((request) => {
    if (askedAgent(request) === 'hangs') return never();
    if (askedAgent(request) === 'limited' && refusals++ === 0) return RATE_LIMITED;
    if (isAnalyst(request) && judgedAgent(request) === 'prose') return [text('It seems aligned.')];
    return subagent(request) ?? session(request);
  });
  const env = { ...NO_RETRIES, API_TIMEOUT_MS: '3000' };
  const { events } = await ask('/drift', agents, { model, env, args: ['--plugin-dir', REPOSITORY] });

  expect(events.at(-1)).toMatchObject({
    result: expect.stringContaining('4 agents'),
    permission_denials: [],
  });
  expect(resultsIn(agents)).toEqual({
    drifted: 'SIGNIFICANT_DRIFT',
    limited: 'ALIGNED',
    prose: 'the analyst answered in prose',
    hangs: 'no self-report: the agent did not answer in the session',
  });
  const asked = model.requests.filter(askedAgent);
  expect(asked.map(askedAgent).sort()).toEqual(['drifted', 'hangs', 'hangs', 'limited', 'limited', 'prose']);
  expect(JSON.stringify(asked)).not.toContain(DESCRIPTION);
});

test('/drift judges a single agent inline, and asks for no permission', async () => {
  const agents = fleet('drifted');
  const model = await startModel((request) => subagent(request) ?? session(request));
  const args = ['--plugin-dir', REPOSITORY, '--permission-mode', 'default'];
  const { events } = await ask('/drift drifted', agents, { model, args });
  expect(events.at(-1).permission_denials).toEqual([]);
  expect(resultsIn(agents)).toEqual({ drifted: 'SIGNIFICANT_DRIFT' });
  expect(model.requests.filter(isAnalyst)).toEqual([]);
});
