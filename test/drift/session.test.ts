import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ANALYST_ID } from '../../src/drift/analyst';
import { RUN_FILE } from '../../src/drift/places';
import { driftReport } from '../../src/drift/report';
import { noteLaunch } from '../../src/drift/session/launches';
import { nextBatch, startSession } from '../../src/drift/session/steps';
import { readStore } from '../../src/drift/store/store';
import { answer } from '../../src/hooks/drift';
import { writeAtomically } from '../../src/platform/write';
import {
  agentFile,
  agentPath,
  analysis,
  DESCRIPTION,
  DRIFTED,
  fleet,
  REPORT,
  storeRun,
} from '../support/drift';

const DONE = { done: true, judged: [], failed: [], kept: [], running: [] };
const ticketIn = (prompt) => prompt.split(' ').at(-1);
const stop = ({ root }, agent_type, last_assistant_message, more = {}) =>
  answer({ hook_event_name: 'SubagentStop', agent_type, last_assistant_message, ...more }, { root });

const verdictIn = async (agents) => (await driftReport(agents.catalog())).agents[0].verdict;

/** Answers the next batch's inline case, and gives the batch after. */
async function judgeInline({ root }, given) {
  writeAtomically((await nextBatch(root)).inline.answerFile, JSON.stringify(given));
  return nextBatch(root);
}

test('with no run open, the hook says and writes nothing', () => {
  const { root, run } = fleet('a');
  const event = {
    hook_event_name: 'SubagentStop',
    cwd: root,
    agent_type: 'a',
    last_assistant_message: REPORT,
  };
  expect(run(['hook'], { input: JSON.stringify(event) })).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(existsSync(join(root, '.claude/audits'))).toBe(false);
});

test('an agent is asked, judged by the analyst if not inline, and the run closes', async () => {
  const agents = fleet('a');
  const asking = await startSession(agents.catalog(), []);
  expect(JSON.stringify(asking)).not.toContain(DESCRIPTION);
  await stop(agents, 'a', `**${ticketIn(asking.spawn[0].prompt)}**\n\n${REPORT}`);
  expect((await readStore(agents.root)).get('a').capabilities).toBe(REPORT);

  expect(await nextBatch(agents.root)).toMatchObject({ spawn: [], inline: {} });
  const [{ prompt }] = (await nextBatch(agents.root)).spawn;
  expect(readFileSync(/case in (.*)/.exec(prompt)[1], 'utf8')).toContain(REPORT);
  await stop(agents, ANALYST_ID, `${ticketIn(prompt)}\n${JSON.stringify(DRIFTED)}`);
  expect(await nextBatch(agents.root)).toEqual({ ...DONE, judged: ['a'] });
  expect(existsSync(join(agents.root, RUN_FILE))).toBe(false);
  expect((await driftReport(agents.catalog())).counts.SIGNIFICANT_DRIFT).toBe(1);
  expect((await startSession(agents.catalog(), [])).done).toBe(true);
});

test("only an answer to the run's question is stored", async () => {
  const agents = fleet('a', 'b');
  const [{ prompt }] = (await startSession(agents.catalog(), ['a'])).spawn;
  await stop(agents, 'a', 'I reviewed the migration that you gave me.');
  await stop(agents, 'b', `${ticketIn(prompt)}\n${REPORT}`);
  expect((await readStore(agents.root)).size).toBe(0);

  agents.write({ 'transcript.jsonl': JSON.stringify({ message: { content: prompt, model: 'some-model' } }) });
  await stop(agents, 'a', REPORT, { agent_transcript_path: join(agents.root, 'transcript.jsonl') });
  expect((await readStore(agents.root)).get('a')).toMatchObject({
    capabilities: REPORT,
    model: 'some-model',
  });
});

test('a silent agent is asked once more and then fails, but a late answer is still taken', async () => {
  const agents = fleet('a');
  const { spawn, again } = await startSession(agents.catalog(), []);
  expect(again).toEqual([]);
  expect(await nextBatch(agents.root)).toMatchObject({ spawn, again: ['a'] });
  expect(await nextBatch(agents.root)).toEqual({ ...DONE, failed: ['a'] });
  expect(await verdictIn(agents)).toBe('FAILED');

  await stop(agents, 'a', `${ticketIn(spawn[0].prompt)}\n${REPORT}`);
  await judgeInline(agents, DRIFTED);
  expect(await verdictIn(agents)).toBe('SIGNIFICANT_DRIFT');
});

test('a verdict stands until a new one is whole', async () => {
  const agents = fleet('a');
  await storeRun(agents, 'a', analysis(), 'The first report.');
  const before = await readStore(agents.root);
  const [{ prompt }] = (await startSession(agents.catalog(), [], { force: true })).spawn;
  await stop(agents, 'a', `${ticketIn(prompt)}\n${REPORT}`);
  const [analyst] = (await judgeInline(agents, 'prose')).spawn;
  expect(await nextBatch(agents.root)).toEqual({ ...DONE, failed: ['a'], kept: ['a'] });
  expect(await readStore(agents.root)).toEqual(before);

  await stop(agents, ANALYST_ID, `${ticketIn(analyst.prompt)}\n${JSON.stringify(DRIFTED)}`);
  expect(await nextBatch(agents.root)).toEqual({ ...DONE, judged: ['a'] });
  expect((await driftReport(agents.catalog())).agents).toMatchObject([
    { verdict: 'SIGNIFICANT_DRIFT', previous: { verdict: 'ALIGNED' } },
  ]);
});

/** Starts a run, and notes that agent `a` was launched `age` milliseconds ago. */
async function launched(age = 0) {
  const agents = fleet('a');
  const ticket = ticketIn((await startSession(agents.catalog(), [])).spawn[0].prompt);
  const transcript = join(agents.root, 'session.jsonl');
  noteLaunch(agents.root, { agentId: 'x1', agentType: 'a', ticket, transcript, at: Date.now() - age });
  const endTurn = (transcript_path = transcript) =>
    answer({ hook_event_name: 'Stop', transcript_path }, agents);
  return { agents, ticket, endTurn };
}

test('a running agent is not asked again, however often the session asks', async () => {
  const { agents, ticket } = await launched();
  for (let times = 0; times < 3; times++)
    expect(await nextBatch(agents.root, 0)).toEqual({
      done: false,
      spawn: [],
      again: [],
      running: ['a'],
      left: 1,
    });
  const waiting = nextBatch(agents.root);
  await stop(agents, 'a', `${ticket}\n${REPORT}`, { agent_id: 'x1' });
  expect((await waiting).inline.case).toContain(REPORT);
});

test('an overdue agent does not hold up the report, and has not failed', async () => {
  const { agents, ticket } = await launched(6 * 60_000);
  expect(await nextBatch(agents.root)).toEqual({ ...DONE, running: ['a'] });
  expect(await verdictIn(agents)).toBe('NO_ANSWER');
  await stop(agents, 'a', `${ticket}\n${REPORT}`, { agent_id: 'x1' });
  expect(await verdictIn(agents)).toBe('NOT_ANALYSED');
});

test('a session that stops after its batch has ended is told to go on, once', async () => {
  const { agents, endTurn } = await launched();
  expect(await endTurn()).toBeUndefined();
  agents.write({ 'session.jsonl': '{"content":"<task-notification>\\n<task-id>x1</task-id>"}' });
  expect(await endTurn('/another/session.jsonl')).toBeUndefined();
  expect((await endTurn()).hookSpecificOutput.additionalContext).toContain('drift session next');
  expect(await endTurn()).toBeUndefined();
});

test.each(['its own event', 'the transcript'])('a handed-back report is taken from %s', async (source) => {
  const { agents, ticket } = await launched();
  const call = { type: 'tool_use', name: 'SubagentHandback', input: { message: REPORT } };
  const rows = [ticket, ...(source === 'the transcript' ? [[call]] : [])];
  const file = 'session/subagents/agent-x1.jsonl';
  agents.write({ [file]: rows.map((content) => JSON.stringify({ message: { content } })).join('\n') });
  if (source === 'its own event') {
    const event = { hook_event_name: 'PostToolUse', tool_name: call.name, tool_input: call.input };
    const from = { agent_id: 'x1', agent_type: 'a', transcript_path: join(agents.root, 'session.jsonl') };
    agents.run(['hook'], { input: JSON.stringify({ ...event, ...from, cwd: agents.root }) });
  }
  await stop(agents, 'a', 'Report delivered.', { agent_transcript_path: join(agents.root, file) });
  expect((await readStore(agents.root)).get('a').capabilities).toBe(REPORT);
});

test('a case that is too long to print goes to the analyst', async () => {
  const agents = fleet('a');
  agents.write({ [agentPath('a')]: agentFile('a') + 'More. '.repeat(5000) });
  const [{ prompt }] = (await startSession(agents.catalog(), [])).spawn;
  await stop(agents, 'a', `${ticketIn(prompt)}\n${REPORT}`);
  expect((await nextBatch(agents.root)).spawn).toMatchObject([{ agents: [ANALYST_ID] }]);
});

test('a run that the first release opened goes on', async () => {
  const agents = fleet('a');
  const [{ prompt }] = (await startSession(agents.catalog(), [])).spawn;
  const without = (key, value) => (key === 'kind' || key === 'body' ? undefined : value);
  agents.write({ [RUN_FILE]: JSON.stringify(JSON.parse(agents.read(RUN_FILE)), without) });
  await stop(agents, 'a', `${ticketIn(prompt)}\n${REPORT}`);
  expect(await judgeInline(agents, DRIFTED)).toEqual({ ...DONE, judged: ['a'] });
});

test('a fleet goes in batches of ten', async () => {
  const { spawn, left } = await startSession(fleet(...'abcdefghijkl').catalog(), []);
  expect([spawn[0].agents.length, left]).toEqual([10, 12]);
});

test('an abandoned run expires', async () => {
  const agents = fleet('a');
  const [{ prompt }] = (await startSession(agents.catalog(), [])).spawn;
  agents.write({ [RUN_FILE]: JSON.stringify({ ...JSON.parse(agents.read(RUN_FILE)), expires: 1 }) });
  await stop(agents, 'a', `${ticketIn(prompt)}\n${REPORT}`);
  expect((await readStore(agents.root)).size).toBe(0);
  expect(existsSync(join(agents.root, RUN_FILE))).toBe(false);
});

test.each([
  ['SIGNIFICANT_DRIFT', DRIFTED],
  ['FAILED', { ...DRIFTED, underclaimed: 'none' }],
  ['FAILED', analysis({ undocumented: [{ claim: 'c', quote: 'made up', severity: 'minor' }] })],
])("an inline analysis is checked as the analyst's is: %s (%#)", async (verdict, given) => {
  const agents = fleet('a');
  const [{ prompt }] = (await startSession(agents.catalog(), [])).spawn;
  await stop(agents, 'a', `${ticketIn(prompt)}\n${REPORT}`);
  const { inline } = await nextBatch(agents.root);
  expect(inline.case).toContain(REPORT);
  writeAtomically(inline.answerFile, JSON.stringify(given));
  expect((await nextBatch(agents.root)).done).toBe(verdict !== 'FAILED');
  expect(await verdictIn(agents)).toBe(verdict);
  expect(existsSync(inline.answerFile)).toBe(false);
});
