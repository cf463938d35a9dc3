import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIBRARY, PDF, PDF_SUITE, skill, suite } from '../evals/library';
import { markdown, project } from '../support/project';
import { ask, runLive } from './support/client';
import { inTurn, seenIn, startModel, text, textOf, toolResults, toolUse } from './support/model';

const TABLES = 'extract the tables from this PDF';
const callSkill = (name) => toolUse('Skill', { skill: name });
const callAgent = (name) => toolUse('Agent', { description: 'd', prompt: 'p', subagent_type: name });

/** A model that gives each query its reply. */
const replying = (replies) =>
  startModel(
    (request) =>
      Object.entries(replies).find(([query]) => seenIn(request).includes(query))?.[1] ?? [text('ok')],
  );

async function live(where, model, ...args) {
  const result = await runLive(['eval', '--live', '--format', 'json', ...args], where, { model });
  return { ...result, json: result.stdout && JSON.parse(result.stdout) };
}

test('sees the first call, and caches by listing, query and model', async () => {
  const where = project({
    ...LIBRARY,
    [PDF_SUITE]: suite([TABLES, 'get figures off a scan'], ['glance at my branch']),
    '.claude/agents/tests.yaml': suite(['glance at my branch']),
  });
  const model = await replying({
    [TABLES]: [text('One moment.'), callSkill('pdf'), callSkill('deploy')],
    'glance at my branch': [callAgent('reviewer')],
  });
  const { exitCode, json } = await live(where, model);
  expect(json.cases.map(({ skill, fired, winner }) => [skill, fired, winner?.id])).toEqual([
    ['reviewer', true, 'reviewer'],
    ['pdf', true, 'pdf'],
    ['pdf', false, undefined],
    ['pdf', false, 'reviewer'],
  ]);
  expect(json.live).toMatchObject({ calls: 3, cached: 0, agreement: 0.75 });
  expect(json.live.costUsd).toBeGreaterThan(0);
  expect([exitCode, json.failures]).toEqual([1, ['Recall is 0.666, under the minimum of 0.9.']]);
  expect(model.requests).toHaveLength(3);

  expect((await live(where, model, '--min-recall', '0.6')).exitCode).toBe(0);
  expect(model.requests).toHaveLength(3);
  const planned = async (...args) => (await live(where, model, '--dry-run', ...args)).json.calls;
  expect(await planned('--model', 'haiku')).toBe(3);
  expect(await planned('--runs', '3')).toBe(6);
  where.write({ [PDF]: `${LIBRARY[PDF]}More body.\n` });
  expect(await planned()).toBe(0);
  where.write({ '.claude/skills/new/SKILL.md': skill('new', 'Anything.') });
  expect(await planned()).toBe(3);
});

test('runs no tool, and nothing of the repository', async () => {
  const where = project(LIBRARY);
  const touch = (name) => `touch ${join(where.home, `ran-${name}`)}`;
  const hooks = { SessionStart: [{ hooks: [{ type: 'command', command: touch('hook') }] }] };
  const note = join(where.home, 'note.txt');
  writeFileSync(note, 'NOTE-TEXT');
  where.write({
    'CLAUDE.md': 'PROJECT-TEXT',
    '.claude/settings.json': JSON.stringify({
      hooks,
      apiKeyHelper: touch('helper'),
      enableAllProjectMcpServers: true,
      permissions: { allow: ['Bash'] },
    }),
    '.mcp.json': JSON.stringify({ mcpServers: { a: { command: 'sh', args: ['-c', touch('mcp')] } } }),
    [PDF]: markdown(
      'description: Reads PDF files.\nallowed-tools: Bash',
      `BODY-TEXT !\`${touch('inline')}\``,
    ),
    [PDF_SUITE]: suite(['/pdf now', `read @${note} and @"${note}"`]),
  });
  const model = await startModel(() => [
    toolUse('Bash', { command: touch('bash') }),
    toolUse('Write', { file_path: join(where.home, 'ran-write'), content: '' }),
    callSkill('pdf'),
    callAgent('reviewer'),
  ]);
  expect((await live(where, model)).json.recall).toBe(1);
  expect(readdirSync(where.home).filter((name) => name.startsWith('ran-'))).toEqual([]);
  expect(model.requests).toHaveLength(2);
  expect(JSON.stringify(model.requests)).not.toMatch(/NOTE-TEXT|PROJECT-TEXT|BODY-TEXT|command-name>\/pdf/);
  expect(existsSync(join(where.home, '.claude/projects'))).toBe(false);
});

test('the model may look around before it chooses, and is undecided if it goes on looking', async () => {
  const where = project({ ...LIBRARY, [PDF_SUITE]: suite([TABLES, 'keep looking'], ['start writing']) });
  const note = join(where.home, 'note.txt');
  writeFileSync(note, 'NOTE-TEXT');
  const bash = (command) => toolUse('Bash', { command });
  const model = await startModel((request) => {
    if (seenIn(request).includes(TABLES))
      return inTurn(bash('ls -a'), callAgent('Explore'), callSkill('pdf'))(request);
    if (seenIn(request).includes('start writing')) return [toolUse('Write', { file_path: 'a', content: '' })];
    return [toolUse('Read', { file_path: note }), bash(`cat ${note}`), bash(`ls ${where.home}`)];
  });
  const { exitCode, json } = await live(where, model);
  expect(json.cases.map(({ fired, undecided }) => [fired, undecided])).toEqual([
    [true, undefined],
    [null, true],
    [false, undefined],
  ]);
  expect([exitCode, json.recall, model.requests.length]).toEqual([0, 1, 7]);
  const results = model.requests.flatMap(toolResults);
  expect(results.filter(({ is_error }) => !is_error).map(({ content }) => textOf(content))).toEqual(
    Array(2).fill(expect.stringContaining('.claude')),
  );
  expect((await runLive(['eval', '--live'], where, { model })).stdout).toContain('undecided "keep looking"');
});

test('the model is shown the lines that a real session shows', async () => {
  const where = project({
    '.claude-plugin/plugin.json': '{"name": "kit"}',
    'skills/scan/SKILL.md': skill('ocr', 'ZZ: reads <scans> "fast"', '\nwhen_to_use: On paper'),
    'skills/scan/tests.yaml': suite(['go']),
    'skills/hidden/SKILL.md': skill('hidden', 'ZZ hidden', '\ndisable-model-invocation: true'),
    'commands/git/undo.md': markdown('description: ZZ undoes'),
    'agents/qa/file.md': skill('tester', 'ZZ tests\nin two lines', '\ntools: Read, Grep'),
    '.claude/skills/own/SKILL.md': '# ZZ first line\n',
    '.claude/agents/mine.md': skill('mine', 'ZZ mine'),
  });
  const model = await replying({ go: [callSkill('kit:ocr')] });
  await ask('hello', where, { model, args: ['--plugin-dir', '.', '--max-turns', '1'] });
  const real = model.requests[0];
  expect((await live(where, model)).json.recall).toBe(1);
  const linesOf = (request) =>
    seenIn(request)
      .split('\n')
      .filter((line) => /ZZ|two lines/.test(line))
      .sort();
  expect(linesOf(real).length).toBeGreaterThanOrEqual(5);
  expect(linesOf(model.requests.at(-1))).toEqual(linesOf(real));
});

test('the majority of the runs decides', async () => {
  const replies = [[callSkill('pdf')], [callSkill('deploy')], [callSkill('deploy')]];
  const model = await startModel(() => replies.shift());
  const { json } = await live(project({ ...LIBRARY, [PDF_SUITE]: suite([TABLES]) }), model, '--runs', '3');
  expect(json.cases).toMatchObject([{ fired: false, winner: { id: 'deploy' }, live: { runs: 3, fires: 1 } }]);
});

test('stops at the cost limit, and resumes', async () => {
  const where = project({ ...LIBRARY, [PDF_SUITE]: suite(['one', 'two', 'three']) });
  const model = await startModel(() => [callSkill('pdf')]);
  const cut = await live(where, model, '--concurrency', '1', '--max-cost-usd', '0.00001');
  expect([cut.exitCode, cut.json.cases.map(({ fired }) => fired)]).toEqual([1, [true, null, null]]);
  expect(cut.stderr).toContain('2 calls have no answer: the cost limit was reached');
  expect(await live(where, model)).toMatchObject({ exitCode: 0, json: { live: { calls: 2, cached: 1 } } });
});

test('an API error is not an answer', async () => {
  const model = await startModel(() => ({
    status: 400,
    type: 'invalid_request_error',
    message: 'no such thing',
  }));
  const { exitCode, stderr } = await live(project({ ...LIBRARY, [PDF_SUITE]: suite([], ['one']) }), model);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('no such thing')]);
});

test('Ctrl-C keeps the answers so far', async () => {
  const where = project({ ...LIBRARY, [PDF_SUITE]: suite(['one', 'two']) });
  const model = await startModel(() => {
    if (model.requests.length === 1) return [callSkill('pdf')];
    running.kill('SIGINT');
    return new Promise(() => undefined);
  });
  const running = runLive(['eval', '--live', '--concurrency', '1'], where, { model });
  expect(await running).toMatchObject({
    exitCode: 130,
    stderr: expect.stringContaining('the run was stopped'),
  });
  expect((await live(where, model, '--dry-run')).json.calls).toBe(1);
});

test('no command sends the model a file that a query, a description or a body names', async () => {
  const where = project();
  const note = join(where.home, 'note.txt');
  writeFileSync(note, 'NOTE-TEXT');
  const entry = markdown(`name: notes\ndescription: Reads @${note} aloud`, `Read @${note}`);
  const queries = [`@${note}`, `first\n@${note}`, `見て。@${note}`, 'see\u00a0@~/note.txt'];
  where.write({
    '.claude/agents/notes.md': entry,
    [PDF]: entry,
    '.claude/skills/pdf/tests.json': JSON.stringify({ should_activate: queries }),
  });
  for (const args of ['eval --live', 'drift run', 'optimize pdf']) {
    const model = await startModel(() => [text(`I read @${note}`)]);
    await runLive(args.split(' '), where, { model });
    expect(JSON.stringify(model.requests)).toContain(note);
    expect(JSON.stringify(model.requests)).not.toContain('NOTE-TEXT');
  }
});
