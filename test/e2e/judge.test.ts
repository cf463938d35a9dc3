import { expect, test } from 'vitest';
import { judged, LIBRARY, PDF_SUITE, skill, suite } from '../evals/library';
import { project, REPOSITORY } from '../support/project';
import { followingHandover, hasEnded, TOKEN_SIGN_IN } from './handover';
import { ask, runClient, runLive } from './support/client';
import { seenIn, startModel, text, toolResults, toolUse } from './support/model';
import { openTerminal } from './support/terminal';

const FILES = { ...LIBRARY, [PDF_SUITE]: suite(['read the scan', 'ship the scan'], ['bake bread']) };
const PICKS = { 'read the scan': 'pdf', 'ship the scan': 'deploy', 'bake bread': null };
const replyTo = (prompt) => judged(prompt, (query) => PICKS[query] ?? null);
const isJudge = (request) => request.tools?.some(({ name }) => name === 'StructuredOutput');

const judge = (request) =>
  toolResults(request).length > 0 ? [text('done')] : [toolUse('StructuredOutput', replyTo(seenIn(request)))];

test('records answers, which replay with no client until a description changes', async () => {
  const where = project(FILES);
  const model = await startModel(judge);
  const kept = [
    'eval',
    '--answers',
    'evals/answers.json',
    '--baseline',
    'evals/base.json',
    '--min-recall',
    '0',
  ];
  const recorded = await runLive([...kept, '--update-answers', '--update-baseline'], where, { model });
  expect(recorded).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('deploy and pdf are confused'),
  });
  expect(model.requests[0].tools.map(({ name }) => name)).toEqual(['StructuredOutput']);

  const offline = { env: { PATH: '' } };
  expect(where.run([...kept, '--json'], offline).json).toMatchObject({
    passed: 2,
    problems: [],
    failures: [],
  });
  where.write({ '.claude/skills/deploy/SKILL.md': skill('deploy', 'Ships anything.') });
  expect(where.run(kept, offline)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('changed deploy'),
  });
});

test('the judge is shown the lines that a real session shows', async () => {
  const where = project({
    '.claude-plugin/plugin.json': '{"name": "kit"}',
    'skills/scan/SKILL.md': skill('ocr', 'ZZ: reads <scans> "fast"', '\nwhen_to_use: On paper'),
    'skills/scan/tests.yaml': suite(['go']),
    'skills/hidden/SKILL.md': skill('hidden', 'ZZ hidden', '\ndisable-model-invocation: true'),
    'commands/undo.md': skill('undo', `ZZ undoes ${'much '.repeat(400)}`),
    'agents/tester.md': skill('tester', 'ZZ tests', '\ntools: Read, Grep'),
    '.claude/skills/ZZbare/SKILL.md': skill('ZZbare', 'Is not shown.'),
    '.claude/settings.json': '{"skillOverrides": {"ZZbare": "name-only"}}',
  });
  const model = await startModel((request) => (isJudge(request) ? judge(request) : [text('ok')]));
  await ask('hello', where, { model, args: ['--plugin-dir', '.'] });
  await runLive(['eval', '--judge'], where, { model });
  const linesOf = (request) =>
    seenIn(request)
      .match(/^- .*ZZ.*/gm)
      .sort();
  expect(linesOf(model.requests[0])).toHaveLength(4);
  expect(linesOf(model.requests.find(isJudge))).toEqual(linesOf(model.requests[0]));
});

test.each([
  ['a client of its own', {}, true],
  ['subagents, when the sign-in is a token', TOKEN_SIGN_IN, false],
])(
  'asked in plain words, a session judges with no permission prompt, through %s',
  async (_, env, isNested) => {
    const session = followingHandover('fingerpost eval --judge', replyTo);
    const model = await startModel((request) => (isJudge(request) ? judge(request) : session(request)));
    const terminal = await openTerminal(project(FILES), { model, env, args: ['--plugin-dir', REPOSITORY] });
    await terminal.type('do my descriptions work?');
    expect(await terminal.waitFor(hasEnded)).toContain('deploy and pdf are confused on 1 query');
    expect(model.requests.some(isJudge)).toBe(isNested);
  },
);

test.each([
  ['a plugin', '', { '.claude-plugin/plugin.json': '{"name": "kit"}' }],
  ['a project', '.claude/', {}],
])('the client runs the cases that are exported from %s', async (_, home, manifest) => {
  const where = project({
    ...manifest,
    [`${home}skills/pdf/SKILL.md`]: skill('pdf', 'ZZ reads scans.'),
    [`${home}skills/pdf/tests.yaml`]: suite(['--- read it', 'missed one'], ['quiet one', 'read it wrongly']),
    [`${home}agents/tester.md`]: skill('tester', 'YY tests.'),
    [`${home}agents/tests.yaml`]: suite(['test it']),
  });
  const [, command] = /^ {2}claude (.*)/m.exec(where.run(['eval', '--export']).stdout);
  const model = await startModel((request) => {
    const idOf = (mark) => new RegExp(`- (\\S+): ${mark}`).exec(seenIn(request))?.[1];
    if (toolResults(request).length > 0) return [text('done')];
    if (/^(--- )?read it/m.test(seenIn(request))) return [toolUse('Skill', { skill: idOf('ZZ') })];
    if (!/^test it/m.test(seenIn(request))) return [text('no')];
    return [toolUse('Agent', { description: 'd', prompt: 'p', subagent_type: idOf('YY') })];
  });
  const options = ['--trust-plugin', '--no-publish', '--runs', '1'];
  const { stdout } = await runClient([...command.split(' '), ...options], where, { model });
  const scores = [...stdout.matchAll(/^(\S+)-[0-9a-f]{6} +(\d)\.00 /gm)].map(([, name, score]) => [
    name,
    score,
  ]);
  expect(Object.fromEntries(scores)).toEqual({
    'pdf-read-it': '1',
    'pdf-missed-one': '0',
    'not-pdf-quiet-one': '1',
    'not-pdf-read-it-wrongly': '0',
    'tester-test-it': '1',
  });
  expect(where.run(['eval', '--json']).json).toMatchObject({ total: 5, problems: [] });
});
