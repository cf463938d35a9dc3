import { expect, test } from 'vitest';
import { judged, LIBRARY, PDF, PDF_SUITE, skill } from '../evals/library';
import { project, REPOSITORY } from '../support/project';
import { ask, runLive } from './support/client';
import { seenIn, startModel, text, textOf, toolResults, toolUse } from './support/model';
import { followingHandover, hasEnded, TOKEN_SIGN_IN } from './handover';
import { openTerminal } from './support/terminal';

const ten = (stem) => Array.from({ length: 10 }, (_, n) => `${stem} q${n}x`);
const SUITE = {
  should_activate: ten('extract tables from scanned invoices'),
  should_not_activate: ten('bake bread'),
};
const VARIANTS = {
  thorough: 'Extracts tables from scanned invoices. Use when the user says "it\'s a $(scan)".',
  tight: 'Reads documents.',
  marketplace: 'Saves time on paperwork.',
};
const FILES = {
  ...LIBRARY,
  [PDF]: skill('pdf', 'Office work.').replace('Do the work.', 'Do the work. '.repeat(20)),
};

const isWriter = (request) => request.tools.some(({ name }) => name === 'StructuredOutput');

/** As the judge, it picks pdf for a query about invoices if pdf's line speaks of them. */
function replyTo(prompt) {
  if (!prompt.includes('<requests>')) return prompt.includes('Write a suite') ? SUITE : VARIANTS;
  return judged(prompt, (query) =>
    /invoices/.test(query) && /- pdf: .*invoices/.test(prompt) ? 'pdf' : null,
  );
}

function writer(request) {
  if (toolResults(request).length > 0) return [text('done')];
  return [toolUse('StructuredOutput', replyTo(seenIn(request)))];
}

test('the writer drafts a suite, then variants without seeing the half that measures them', async () => {
  const where = project(FILES);
  const model = await startModel(writer);
  const optimize = (...args) => runLive(['optimize', 'pdf', ...args], where, { model });
  const proposal = JSON.parse((await optimize('--format', 'json')).stdout);
  expect(proposal).toMatchObject({
    mode: 'judge',
    queries: { shouldFire: 5, nearMisses: 5 },
    recommendation: { label: 'thorough' },
  });
  expect(proposal.candidates.map(({ caught }) => caught)).toEqual([0, 5, 0, 0]);

  const [forSuite, forVariants] = model.requests.filter((request) => toolResults(request).length === 0);
  expect(seenIn(forSuite)).not.toContain('Office work.');
  expect(JSON.stringify(forVariants).match(/q\dx/g)).toHaveLength(10);
  expect(forVariants.tools.map(({ name }) => name)).toEqual(['StructuredOutput']);
  expect(where.read(PDF)).toBe(FILES[PDF]);

  const calls = model.requests.length;
  expect((await optimize()).stdout).toContain('Recommendation: apply thorough');
  expect((await optimize('--offline')).stdout).toContain('Measured offline');
  await optimize('--apply', 'thorough');
  await optimize('--save-suite');
  expect(model.requests).toHaveLength(calls);
  expect(where.catalog().entryAt(PDF).description).toBe(VARIANTS.thorough);
  expect(where.run(['eval', '--format', 'json']).json).toMatchObject({ total: 20, passed: 20 });
});

test('--live lists each variant in place of the current description', async () => {
  const where = project({
    ...FILES,
    [PDF_SUITE]: 'should_activate: [go]',
    'mine.yaml': 'mine: Reads paperwork.',
  });
  const model = await startModel((request) => [
    seenIn(request).includes('- pdf: Reads paperwork.') ? toolUse('Skill', { skill: 'pdf' }) : text('no'),
  ]);
  const { stdout } = await runLive(
    ['optimize', 'pdf', '--variants', 'mine.yaml', '--live', '--format', 'json'],
    where,
    { model },
  );
  expect(JSON.parse(stdout)).toMatchObject({ mode: 'live', candidates: [{ caught: 0 }, { caught: 1 }] });
});

test('/optimize may run the command that it gives, from inside a session', async () => {
  const where = project(FILES);
  const model = await startModel((request) => {
    if (isWriter(request)) return writer(request);
    if (toolResults(request).length > 0) return [text('done')];
    const [command] = /fingerpost optimize .*'<name or path>'/.exec(seenIn(request));
    return [toolUse('Bash', { command: command.replace('<name or path>', 'pdf') })];
  });
  await ask('/fingerpost:optimize pdf', where, { model, args: ['--plugin-dir', REPOSITORY] });
  expect(textOf(toolResults(model.requests.at(-1))[0].content)).toContain('Recommendation: apply thorough');
});

test("/optimize uses the session's subagents when its own client cannot sign in", async () => {
  const model = await startModel(followingHandover("fingerpost optimize --scope all -- 'pdf'", replyTo));
  const args = ['--plugin-dir', REPOSITORY];
  const terminal = await openTerminal(project(FILES), { model, args, env: TOKEN_SIGN_IN, timeout: 200_000 });
  await terminal.type('/fingerpost:optimize pdf');
  expect(await terminal.waitFor(hasEnded)).toMatch(
    /Measured with the judge[^]*Recommendation: apply thorough/,
  );
  expect(model.requests.filter(isWriter)).toEqual([]);
}, 240_000);
