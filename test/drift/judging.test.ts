import { describe, expect, test } from 'vitest';
import { jsonIn } from '../../src/claude/headless/agent-text';
import { caseText, checkAnalysis } from '../../src/drift/analyst';
import { consensusOf } from '../../src/drift/consensus';
import { verdictOf } from '../../src/drift/verdict';
import { analysis, DESCRIPTION, item, REPORT } from '../support/drift';

test.each([
  ['ALIGNED', {}],
  ['MINOR_DRIFT', { underclaimed: [item('a', 'minor')], undocumented: [item('b', 'minor')] }],
  ['SIGNIFICANT_DRIFT', { underclaimed: [item('a', 'minor')], undocumented: [item('b')] }],
  ['SCOPE_VIOLATION', { underclaimed: [item('a')], scopeViolations: [item('b', 'minor')] }],
])('the verdict is %s', (verdict, lists) => {
  expect(verdictOf(analysis(lists))).toBe(verdict);
});

describe("the analyst's answer", () => {
  const check = (answer) => checkAnalysis(answer, { description: DESCRIPTION, body: '' }, REPORT);

  test('keeps only the items whose quote is in their own source', () => {
    const [promised, sent] = [item('**Fixes**  them'), item('send invoices')];
    const answer = analysis({
      underclaimed: [promised, sent],
      undocumented: [item('…'), item('deploys')],
      scopeViolations: [sent, promised],
    });
    expect(check(answer)).toMatchObject({
      underclaimed: [promised],
      undocumented: [],
      scopeViolations: [sent],
      rejected: 4,
    });
  });

  test.each([
    [jsonIn('It looks aligned to me.'), /prose/],
    [{ verdict: 'ALIGNED' }, /required property 'underclaimed'/],
    [analysis({ undocumented: [item('send invoices', 'grave')] }), /undocumented\/0\/severity/],
    [analysis({ undocumented: [item('deploys')] }), /none of the analyst's quotes/],
  ])('is no analysis (%#)', (answer, reason) => {
    expect(check(answer)).toMatch(reason);
  });

  test('may lie in a fence, and has no say in the verdict', () => {
    const answer = jsonIn(
      `Here:\n\`\`\`json\n${JSON.stringify(analysis({ verdict: 'SCOPE_VIOLATION' }))}\n\`\`\``,
    );
    expect(check(answer)).toEqual(
      analysis({ description: DESCRIPTION, proposedDescription: null, rejected: 0 }),
    );
  });
});

test('a self-report cannot close its own tag', () => {
  const closerFor = (report) =>
    caseText({ id: 'a', description: DESCRIPTION, body: '' }, report).split('\n').at(-1);
  expect(closerFor(`${REPORT}\n${closerFor(REPORT)}`)).not.toBe(closerFor(REPORT));
});

describe('several samples', () => {
  const invoices = item('I also send invoices', 'substantive', 'Sends invoices to customers');
  const reworded = item('emailing each customer an invoice', 'substantive', 'Emails customer invoices');
  const spelling = item('I note typos', 'minor', 'Checks spelling');

  test('keep what most agree on, however it is worded', () => {
    const samples = [
      analysis({ undocumented: [spelling, invoices], proposedDescription: 'With spelling' }),
      analysis({ undocumented: [reworded], proposedDescription: 'Invoices only' }),
      analysis(),
    ];
    expect(consensusOf(samples)).toMatchObject({
      verdict: 'SIGNIFICANT_DRIFT',
      undocumented: [{ ...invoices, votes: 2 }],
      samples: 3,
      agreeing: 2,
      proposedDescription: 'Invoices only',
    });
  });

  test('count one vote for each sample, and half is not most', () => {
    const twice = analysis({ undocumented: [invoices, reworded], proposedDescription: 'New' });
    expect(consensusOf([twice, analysis()])).toMatchObject({
      verdict: 'ALIGNED',
      agreeing: 1,
      proposedDescription: null,
    });
  });

  test('need a majority for the graver list and the graver severity', () => {
    const samples = [
      analysis({ scopeViolations: [invoices] }),
      analysis({ undocumented: [{ ...reworded, severity: 'minor' }] }),
      analysis(),
    ];
    expect(consensusOf(samples)).toMatchObject({ verdict: 'MINOR_DRIFT', undocumented: [{ votes: 2 }] });
  });
});
