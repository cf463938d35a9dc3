import { describe, expect, test } from 'vitest';
import { recommend } from '../../src/evals/optimize/recommend';
import { heldOutOf, samplesOf } from '../../src/evals/optimize/split';
import { project } from '../support/project';
import { LIBRARY, PDF, PDF_SUITE, skill, suite } from './library';

const queries = (count, expected) =>
  Array.from({ length: count }, (_, n) => ({ query: `ask ${expected} ${n}`, expected }));

describe('the split', () => {
  const all = [...queries(10, true), ...queries(5, false)];

  test('shows half of each kind, whatever the order', () => {
    expect(samplesOf(all).map(({ expected }) => expected)).toEqual([
      true,
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(samplesOf(all.toReversed())).toEqual(samplesOf(all));
  });

  test('holds out nothing that was sent, in any spelling', () => {
    const three = queries(3, true);
    expect(heldOutOf(three, 'Example: "Ask, TRUE 0!" and ask true 10')).toEqual(three.slice(1));
  });
});

describe('the recommendation', () => {
  const row = (label, more = {}) => ({
    label,
    description: 'x',
    score: 10,
    caught: 3,
    falseFires: 1,
    taken: 0,
    cost: 200,
    ...more,
  });
  test.each([
    ['routes better', { caught: 4, score: 8 }, 'new'],
    ['catches one but takes two', { caught: 4, taken: 2, score: 15 }, 'current'],
    ['is longer and only scores higher', { score: 15, cost: 428 }, 'current'],
    ['is shorter', { cost: 156, score: 7 }, 'new'],
    ['is too long for the specification', { caught: 5, description: 'x'.repeat(1025) }, 'current'],
  ])('for a variant that %s', (_, more, label) => {
    expect(recommend([row('current'), row('new', more)]).label).toBe(label);
  });

  test('is the shorter of equal variants, whatever they score', () => {
    const variants = [
      row('long', { caught: 5, cost: 428, score: 15 }),
      row('short', { caught: 5, cost: 156 }),
    ];
    expect(recommend([row('current'), ...variants]).label).toBe('short');
  });

  test('is not a shorter one that catches nothing', () => {
    expect(recommend([row('current', { caught: 0 }), row('new', { caught: 0, cost: 9 })]).label).toBe(
      'current',
    );
  });
});

describe('with --variants', () => {
  const good = 'Extracts tables from scanned invoices: "it\'s $(free)" #1 --- `x`.';
  const original =
    '\ufeff---\r\nname: pdf # ours\r\ndescription: >\r\n  Office\r\n  work.\r\nmodel: haiku\r\n---\r\nBody\r\n';
  const files = {
    ...LIBRARY,
    [PDF]: original,
    [PDF_SUITE]: suite(['extract tables from scanned invoices'], ['bake bread']),
    '.claude/skills/deploy/tests.yaml': suite(['roll back the canary release']),
    'mine.json': JSON.stringify({ good, greedy: 'Roll back the canary release.' }),
  };

  test('measures each in place, and touches no file until told to', () => {
    const { run, read } = project(files);
    const { candidates, recommendation } = run([
      'optimize',
      'pdf',
      '--variants',
      'mine.json',
      '--format',
      'json',
    ]).json;
    expect(candidates).toMatchObject([
      { label: 'current', caught: 0, taken: 0, cost: '- pdf: Office work.'.length },
      { label: 'good', caught: 1, falseFires: 0, taken: 0 },
      { label: 'greedy', caught: 0, taken: 1 },
    ]);
    expect(recommendation.label).toBe('good');
    expect(read(PDF)).toBe(original);

    expect(run(['optimize', 'pdf', '--apply', 'good']).status).toBe(0);
    expect(run(['score', 'pdf', '--format', 'json']).json.description).toBe(good);
    expect(read(PDF).replace(/description: .*/, '')).toBe(
      '\ufeff---\r\nname: pdf # ours\r\n\r\nmodel: haiku\r\n---\r\nBody\r\n',
    );
  });

  test('applies nothing that was not measured against the file as it is', () => {
    const { run, write } = project(files);
    expect(run(['optimize', 'pdf', '--apply', 'good']).stderr).toContain('nothing has been drafted');
    run(['optimize', 'pdf', '--variants', 'mine.json']);
    expect(run(['optimize', 'pdf', '--apply', 'best']).stderr).toContain('Use one of: good, greedy');
    write({ [PDF]: skill('pdf', 'Edited since.') });
    expect(run(['optimize', 'pdf', '--apply', 'good'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('has changed'),
    });
  });
});

test.each([
  [{ [PDF]: skill('pdf', 'Reads.', '\ndisable-model-invocation: true') }, 'never offered'],
  [{ [PDF]: Buffer.from(`\ufeff${LIBRARY[PDF]}`, 'utf16le') }, 'Save it as UTF-8'],
  [{ [PDF]: '---\ndescription: "a\n---\n' }, 'mend its frontmatter'],
  [{ [PDF_SUITE]: 'should_activate: [' }, 'not valid YAML'],
])('stops before any call if the work would be in vain: %#', (files, message) => {
  const result = project({ ...LIBRARY, ...files }).run(['optimize', 'pdf', '--dry-run']);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
