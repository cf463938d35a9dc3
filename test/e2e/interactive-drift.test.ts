// /drift where subagents run in the background. Any permission prompt fails a wait.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SESSION_FOLDER } from '../../src/drift/places';
import { DRIFTED, fleet, REPORT, storeRun } from '../support/drift';
import { markdown, REPOSITORY } from '../support/project';
import { askedAgent, isAnalyst, judgedAgent, resultsIn, session, subagent } from './support/drift';
import { seenIn, startModel, text, toolResults, toolUse } from './support/model';
import { openTerminal } from './support/terminal';

const REFUSED = { status: 429, type: 'rate_limit_error' };
const namesFor = (size) => ['drifted', ...Array.from({ length: size - 1 }, (_, index) => `sound-${index}`)];

/** Types `/drift`. `said` gathers the text with which the session ends its turns. */
async function typeDrift(site, { instead = () => undefined, folder = '', env, timeout, ...manner } = {}) {
  const said = [];
  const model = await startModel(async (request) => {
    const reply = (await instead(request)) ?? subagent(request);
    if (reply) return reply;
    const move = session(request, manner);
    said.push(...move.flatMap((block) => block.text?.split(':')[0] ?? []));
    return move;
  });
  const place = { ...site, root: join(site.root, folder) };
  const terminal = await openTerminal(place, { model, env, args: ['--plugin-dir', REPOSITORY], timeout });
  await terminal.type(`/drift ${manner.flags ?? ''}`.trim());
  const asked = () => model.requests.map(askedAgent).filter(Boolean).sort();
  const finished = () => terminal.waitFor(/● Finished[^]*✻ \S+ for /);
  return { model, terminal, said, asked, finished };
}

test.each([
  [1, 'follows', 0],
  [1, 'waits', 1],
  [5, 'hasty', 0],
  [5, 'waits', 2],
  [40, 'follows', 0],
])(
  'a fleet of %i reaches its report when Claude is one that %s',
  async (size, habit, pauses) => {
    const names = namesFor(size);
    const site = fleet(...names);
    const { said, asked, finished } = await typeDrift(site, { habit, timeout: 280_000 });
    expect(await finished()).not.toMatch(/error/i);
    expect(said).toEqual([...Array(pauses).fill('Waiting.'), 'Finished']);
    expect(asked()).toEqual(names.toSorted());
    expect(resultsIn(site)).toEqual(
      Object.fromEntries(names.map((name) => [name, name === 'drifted' ? 'SIGNIFICANT_DRIFT' : 'ALIGNED'])),
    );
    const { entries } = site.run(['usage', '--format', 'json']).json;
    expect(entries.map(({ uses }) => uses)).toEqual(names.map(() => 0));
  },
  300_000,
);

/** Interrupts a run while its one agent is at work, so that `allowed-tools` has lapsed. `release` lets it answer. */
async function interrupted() {
  const site = fleet('drifted');
  let release;
  const slow = new Promise((resolve) => (release = resolve));
  const run = await typeDrift(site, { instead: (request) => askedAgent(request) && slow });
  const launchFile = () =>
    readdirSync(join(site.root, SESSION_FOLDER)).find((name) => name.endsWith('.launched'));
  await run.terminal.waitFor(() => run.asked().length > 0 && launchFile());
  await run.terminal.press('Escape');
  await run.terminal.waitFor('Interrupted');
  return { ...run, site, release, launchFile: `${SESSION_FOLDER}/${launchFile()}` };
}

test('an agent that is still running in a later turn is waited for, and not asked again', async () => {
  const { site, terminal, release, asked, finished } = await interrupted();
  await terminal.type('go on');
  await terminal.waitFor(/go on[^]*drift session next/);
  release();
  await finished();
  expect(asked()).toEqual(['drifted']);
  expect(resultsIn(site)).toEqual({ drifted: 'SIGNIFICANT_DRIFT' });
});

test('an answer that comes after the report is stored and judged', async () => {
  const { site, terminal, release, asked, finished, launchFile } = await interrupted();
  site.write({ [launchFile]: JSON.stringify({ ...JSON.parse(site.read(launchFile)), at: 1 }) });
  await terminal.type('go on');
  await finished();
  expect(resultsIn(site)).toEqual({ drifted: 'NO_ANSWER' });
  release();
  await terminal.waitFor(/● Finished[^]*● Finished/);
  expect(asked()).toEqual(['drifted']);
  expect(resultsIn(site)).toEqual({ drifted: 'SIGNIFICANT_DRIFT' });
});

test('a missing answer is asked for once more, and never costs a verdict', async () => {
  const site = fleet('mute', 'unjudged', 'new');
  for (const name of ['mute', 'unjudged']) await storeRun(site, name, DRIFTED);
  const { said, asked, finished } = await typeDrift(site, {
    flags: '--force',
    env: { CLAUDE_CODE_MAX_RETRIES: '0' },
    instead: (request) =>
      ['mute', 'new'].includes(askedAgent(request)) || (isAnalyst(request) && judgedAgent(request))
        ? REFUSED
        : undefined,
  });
  await finished();
  expect(said).toEqual(['Finished']);
  expect(asked()).toEqual(['mute', 'mute', 'new', 'new', 'unjudged']);
  expect(resultsIn(site)).toEqual({
    mute: 'SIGNIFICANT_DRIFT',
    unjudged: 'SIGNIFICANT_DRIFT',
    new: 'no self-report: the agent did not answer in the session',
  });
});

// Only auto mode offers the tool, and that needs the real API. The call is in the transcript all the same.
test('a report that is handed back is stored, and not the closing words', async () => {
  const site = fleet('drifted');
  const { finished } = await typeDrift(site, {
    instead: (request) =>
      askedAgent(request) && [
        toolResults(request).length === 0
          ? toolUse('SubagentHandback', { message: REPORT })
          : text('Delivered.'),
      ],
  });
  await finished();
  expect(site.run(['drift', 'show', 'drifted']).stdout).toContain(REPORT);
});

test('skills and commands are read without their descriptions, in a session below the root too', async () => {
  const site = fleet('drifted');
  site.git('init');
  site.write({
    '.claude/skills/drifted/SKILL.md': markdown('description: Reviews SQL and fixes them. SHOP-WINDOW'),
    '.claude/commands/ship.md': markdown('description: Ships. SHOP-WINDOW'),
    'web/index.html': '',
  });
  const flags = '--kind skill,command';
  const { model, asked, finished } = await typeDrift(site, { flags, folder: 'web' });
  await finished();
  expect(asked()).toEqual([]);
  expect(resultsIn(site, ...flags.split(' '))).toEqual({ drifted: 'SIGNIFICANT_DRIFT', ship: 'ALIGNED' });
  expect(resultsIn(site)).toEqual({ drifted: 'NO_ANSWER' });
  const readings = model.requests
    .filter(isAnalyst)
    .map(seenIn)
    .filter((seen) => seen.includes('Below are the'));
  expect(readings.map((seen) => seen.includes('SHOP-WINDOW'))).toEqual([false, false]);
});
