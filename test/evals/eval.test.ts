import { describe, expect, test } from 'vitest';
import { chooseSuites, evaluateOffline } from '../../src/evals/evaluate';
import { markdown, project } from '../support/project';
import { LIBRARY, PDF, PDF_SUITE, skill, suite } from './library';

const TABLES = 'extract the tables from this PDF';
const ROLLBACK = 'roll back the Kubernetes release';
const MIXED = { ...LIBRARY, [PDF_SUITE]: suite([TABLES, ROLLBACK], ['merge these PDF files', 'bake bread']) };

function evaluate(files, targets = []) {
  const catalog = project(files).catalog();
  return evaluateOffline(chooseSuites(catalog, targets));
}

describe('offline', () => {
  test('counts precision and recall, and says who won on which words', () => {
    const { precision, recall, cases, entries } = evaluate(MIXED);
    expect([precision, recall]).toEqual([0.5, 0.5]);
    expect(entries).toEqual([{ skill: 'pdf', path: PDF, precision: 0.5, recall: 0.5, passed: 2, total: 4 }]);
    expect(cases.map(({ fired }) => fired)).toEqual([true, false, true, false]);
    expect(cases[1].winner).toEqual({
      id: 'deploy',
      words: expect.arrayContaining(['kubernetes', 'release']),
    });
  });

  test('reads no body', () => {
    const files = {
      ...LIBRARY,
      [PDF]: markdown('description: Reads PDF files.', 'bake bread'),
      [PDF_SUITE]: suite(['bake bread']),
    };
    expect(evaluate(files).recall).toBe(0);
  });

  test('a skill that Claude is not offered cannot fire', () => {
    const [first] = evaluate({
      ...MIXED,
      [PDF]: skill('pdf', TABLES, '\ndisable-model-invocation: true'),
    }).cases;
    expect(first).toMatchObject({ fired: false, reason: expect.stringContaining('never offered') });
  });

  test('a copy in another plugin is not a rival', () => {
    const files = {
      'a/pdf/SKILL.md': LIBRARY[PDF],
      'b/pdf/SKILL.md': LIBRARY[PDF],
      'b/pdf/tests.yaml': suite([TABLES]),
    };
    expect(evaluate(files).recall).toBe(1);
  });

  test.each([0, 1, 2000])('fires on its subject and not on a stray word, among %i others', (count) => {
    const others = Array.from({ length: count }, (_, n) => [
      `s${n}/SKILL.md`,
      skill(`s${n}`, `Tunes widget${n} for gadget${n % 50} fleets.`),
    ]);
    const stray = 'translate this text about medieval castles into French for my history class';
    const files = {
      ...Object.fromEntries(others),
      [PDF]: LIBRARY[PDF],
      [PDF_SUITE]: suite([TABLES, 'merge two PDF files', 'pdf'], [stray]),
    };
    expect(evaluate(files).cases.map(({ fired }) => fired)).toEqual([true, true, true, false]);
  });

  test('a target narrows the suites, not the rivals', () => {
    const files = { ...MIXED, '.claude/agents/reviewer.tests.yaml': suite(['review this pull request']) };
    expect(evaluate(files, ['reviewer'])).toMatchObject({ total: 1, recall: 1, library: 3 });
    expect(evaluate(files, ['.claude/skills']).total).toBe(4);
    expect(() => evaluate(files, ['deploy'])).toThrow('Write .claude/skills/deploy/tests.yaml');
  });

  test('names tested skills that the listing has no room for', () => {
    const settings = JSON.stringify({ env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: '10' } });
    expect(evaluate({ ...MIXED, '.claude/settings.json': settings }).nameOnly).toEqual(['pdf']);
  });
});

describe('the command', () => {
  test('fails on a miss only if given a threshold', () => {
    const { run } = project(MIXED);
    const plain = run(['eval']);
    expect(plain.status).toBe(0);
    expect(plain.stdout).not.toMatch(/miss|fire/);
    expect(plain.stdout).toMatch(
      /not matched "roll back[^]*deploy won on: [^]*overall +0.50 +0.50 +2\/4[^]*words that each query shares[^]*\d+% of/,
    );
    expect(run(['eval', '--min-recall', '0.5', '--min-precision', '0.5']).status).toBe(0);
    expect(run(['eval', '--min-precision', '0.6']).status).toBe(1);
  });

  test('a broken suite fails the run, and the others still run', () => {
    const result = project({ ...MIXED, '.claude/skills/deploy/tests.yaml': 'a: [' }).run([
      'eval',
      '--format',
      'json',
    ]);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('deploy/tests.yaml') });
    expect(result.json.cases).toHaveLength(4);
  });

  test('cannot run without a suite, or with a live option offline', () => {
    expect(project(LIBRARY).run(['eval'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no trigger suite'),
    });
    expect(project(MIXED).run(['eval', '--runs', '3'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--live'),
    });
  });

  test('JUnit holds any text', () => {
    const { stdout } = project({ ...LIBRARY, [PDF_SUITE]: suite([TABLES, '<a> & "b" \x1b \ud800']) }).run([
      'eval',
      '--format',
      'junit',
    ]);
    expect(stdout).toContain('<testsuite name="pdf" tests="2" failures="1" errors="0" skipped="0">');
    expect(stdout).toContain('name="fires: &lt;a&gt; &amp; &quot;b&quot; \ufffd \ufffd"');
  });
});

describe('--baseline', () => {
  const rival = {
    '.claude/skills/pdf-tables/SKILL.md': skill('pdf-tables', 'Extract the tables from a PDF.'),
  };

  test('passes old misses and new queries, and fails when a neighbour takes a query', () => {
    const { run, write } = project(MIXED);
    expect(run(['eval', '--baseline', 'evals/base.json']).status).toBe(2);
    expect(run(['eval', '--baseline', 'evals/base.json', '--update-baseline']).status).toBe(0);
    write({ '.claude/agents/tests.yaml': suite(['knit a scarf']) });
    expect(run(['eval', '--baseline', 'evals/base.json'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('0 broken, 0 fixed, 1 new'),
    });
    write(rival);
    expect(run(['eval', '--baseline', 'evals/base.json'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('pdf-tables won'),
    });
    expect(run(['eval', '--baseline', 'evals/base.json', '--format', 'junit']).stdout).toContain(
      '<testsuite name="pdf" tests="4" failures="1"',
    );
  });

  test('may be the JSON output, as PowerShell saves it', () => {
    const { run, write } = project(MIXED);
    write({ 'base.json': Buffer.from(`\ufeff${run(['eval', '--format', 'json']).stdout}`, 'utf16le') });
    write({ [PDF]: skill('pdf', 'Office work.').replace('name: pdf', 'name: office') });
    expect(run(['eval', '--baseline', 'base.json', '--format', 'json']).json.baseline.broken).toMatchObject([
      { query: TABLES },
    ]);
  });

  test.each([
    ['{"name": "mine"}', 'is not a result'],
    ['{"version": 2}', 'format version 2'],
  ])('neither reads nor replaces %s', (text, message) => {
    const { run, read } = project({ ...MIXED, 'other.json': text });
    expect(run(['eval', '--baseline', 'other.json']).stderr).toContain(message);
    expect(run(['eval', '--baseline', 'other.json', '--update-baseline']).status).toBe(2);
    expect(read('other.json')).toBe(text);
  });
});

test.each(['.claude/agents', 'notes.txt'])('%s is said to hold no suite', (target) => {
  expect(() => evaluate({ ...MIXED, 'notes.txt': '' }, [target])).toThrow(`${target} holds no trigger suite`);
});
