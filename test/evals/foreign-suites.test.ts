import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testsText } from '../../src/author/new/templates';
import { chooseSuites, evaluateOffline } from '../../src/evals/evaluate';
import { exportCases } from '../../src/evals/suites/client/export';
import { loadSuites } from '../../src/evals/suites/load';
import { markdown, project } from '../support/project';
import { skill, suite } from './library';

const KIT = {
  '.claude-plugin/plugin.json': '{"name": "kit"}',
  'skills/pdf/SKILL.md': skill('pdf', 'Reads PDF files.'),
  'skills/pdf-forms/SKILL.md': skill('pdf-forms', 'Fills in forms.'),
  'agents/tester.md': skill('tester', 'Tests.'),
};

function loadFrom(where) {
  const { cases, problems } = loadSuites(where.catalog());
  return [
    ...cases.map(({ skill, expected, query }) => `${skill} ${expected ? '+' : '-'} ${query}`),
    ...problems.map(({ severity, path, message }) => `${severity} ${path}: ${message}`),
  ];
}
const load = (files) => loadFrom(project({ ...KIT, ...files }));

const clientCase = (...graders) => ({
  'evals/one/prompt.md': markdown('max_turns: 3', 'read it'),
  'evals/one/fixture.json': '{',
  ...Object.fromEntries(
    graders.map((text, n) => [`evals/one/graders/${n}.md`, markdown(`type: tool_used\n${text}`)]),
  ),
});

describe('a case of `claude plugin eval`', () => {
  test.each([
    [['tool: Skill\ninput_match: pdf'], ['kit:pdf + read it']],
    [[String.raw`tool: Skill${'\n'}input_match: '"skill"\s*:\s*"(?:[\w-]+:)?pdf"'`], ['kit:pdf + read it']],
    [['tool: Skill\ninput_match: forms\nmin: 0\nmax: 0'], ['kit:pdf-forms - read it']],
    [['tool: Skill'], [expect.stringMatching(/^kit:pdf\S* or kit:pdf\S* \+ read it/)]],
    [['tool: Agent\ninput_match: kit:tester'], ['kit:tester + read it']],
    [['tool: Skill\ninput_match: pdf', 'tool: Agent\ninput_match: tester'], ['kit:pdf + read it']],
    [['tool: Bash'], [expect.stringMatching(/^warning evals\/one: skipped/)]],
    [['tool: Skill\ninput_match: excel'], [expect.stringMatching(/^error .*no skill matches/)]],
    [['tool: Skill\ninput_match: "("'], [expect.stringMatching(/^error .*cannot be used/)]],
    [['tool: Skill\ninput_match: "((.*)*)*(.*)*!"'], [expect.stringMatching(/^error .*cannot be used/)]],
  ])('with the graders %j', (graders, cases) => expect(load(clientCase(...graders))).toEqual(cases));

  test('may be a case.yaml, in any folder', () => {
    const text =
      'schema_version: "1.1"\nname: a\nexecution:\n  prompt: |\n    read it\ngraders:\n  - {type: tool_used, name: g, tool: Skill, input_match: pdf}';
    expect(load({ 'checks/a/case.yaml': text })).toEqual(['kit:pdf + read it']);
  });
});

test('stimuli give what their graders require and rule out', () => {
  const stimulus = (prompt, config) => ({ prompt, graders: [{ type: 'skill-invocation', config }] });
  const stimuli = [stimulus('a', { required: ['pdf'], disallowed: ['pdf-forms'] }), { prompt: 'b' }];
  expect(load({ 'test/routing.json': '', 'test/a.yaml': `stimuli: ${JSON.stringify(stimuli)}` })).toEqual([
    'kit:pdf + a',
    'kit:pdf-forms - a',
  ]);
});

describe('`expected`', () => {
  const rows = (...values) => JSON.stringify(values.map((expected, n) => ({ query: `q${n}`, expected })));

  test.each(['evals/routing.json', 'test/routing.json'])('names the winner in %s', (path) => {
    expect(load({ [path]: rows('pdf', ['tester', 'pdf'], 'none', null) })).toEqual([
      'kit:pdf + q0',
      'kit:tester or kit:pdf + q1',
      'null - q2',
      'null - q3',
    ]);
  });

  test('is an output where it names no entry', () => {
    expect(load({ 'test/sums.json': rows('four', null) })).toEqual([]);
    expect(load({ 'skills/pdf/evals/evals.json': rows('A table') })).toEqual(['kit:pdf + q0']);
  });
});

test.each([
  ['evals.json', {}],
  ['evals/evals.json', {}],
  ['evals.json', { skill_name: 'kit' }],
])("any of a plugin's entries may answer its %s: %j", (path, more) => {
  const evals = [{ prompt: 'fill in forms' }, { prompt: 'read PDF files' }, { prompt: 'bake' }];
  const catalog = project({ ...KIT, [path]: JSON.stringify({ ...more, evals }) }).catalog();
  expect(evaluateOffline(chooseSuites(catalog, []))).toMatchObject({ passed: 2, total: 3, problems: [] });
});

test('many refused files make one short message', () => {
  const files = Array.from({ length: 60 }, (_, n) => [
    `evals/${n}.json`,
    n < 30 ? '{"a": 1}' : `${'\n'.repeat(n)}{`,
  ]);
  const catalog = project({ ...KIT, ...Object.fromEntries(files) }).catalog();
  expect(() => chooseSuites(catalog, [])).toThrow(/^no suite could be run\. (?=.*more files).{0,700}$/);
});

test('the stand-in query of a new skill is no test', () => {
  const path = 'skills/pdf/tests.yaml';
  expect(() => chooseSuites(project({ ...KIT, [path]: testsText('pdf') }).catalog(), [])).toThrow(
    'is unwritten',
  );
  expect(load({ [path]: testsText('pdf').replace('help me with pdf', 'read it') })).toEqual([
    'kit:pdf + read it',
  ]);
});

describe('the export', () => {
  const SUITE = 'skills/pdf/tests.yaml';
  const exportIn = (where) => exportCases(where.catalog(), loadSuites(where.catalog()).cases);

  test('reads back as the same queries, each once', () => {
    const where = project({ ...KIT, [SUITE]: suite(['---\nread: "it"', '読んで'], ['../fill in']) });
    const before = loadFrom(where);
    expect(exportIn(where).written).toHaveLength(3);
    expect(loadFrom(where)).toEqual(before);
    rmSync(join(where.root, SUITE));
    expect(loadFrom(where).sort()).toEqual(before.sort());
  });

  test('leaves an edited case alone, and names one whose query is gone', () => {
    const where = project({ ...KIT, [SUITE]: suite(['one', 'two']) });
    const [one, two] = exportIn(where).written;
    where.write({ [SUITE]: suite(['one']), [`${one}/prompt.md`]: markdown('runs: 9', 'one') });
    expect(exportIn(where)).toMatchObject({ written: [], kept: [one], orphans: [two] });
    expect(where.read(`${one}/prompt.md`)).toContain('runs: 9');
  });
});
