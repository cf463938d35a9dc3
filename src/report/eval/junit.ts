import { passed, type CaseResult } from '../../evals/cases';
import type { EvalResult } from '../../evals/result';
import type { Verdict } from '../../evals/verdict';
import { groupBy } from '../../platform/values';
import { missLabel, skillLabel } from './text';
import { junitXml, type JunitCase } from '../junit';

/** With a baseline, a miss that is not new is skipped rather than failed. */
export function evalJunit({ cases, problems, mode, replay }: EvalResult, { baseline }: Verdict): string {
  const broken = baseline && new Set(baseline.broken);
  function testOf(item: CaseResult): JunitCase {
    const test = { name: `${item.expected ? 'fires' : 'stays quiet'}: ${item.query}`, file: item.suite };
    if (passed(item)) return test;
    if (item.fired === null && !item.undecided)
      return { ...test, outcome: { type: 'error', message: replay ? 'its answer is stale' : 'no answer' } };
    const type = item.undecided || (broken && !broken.has(item)) ? 'skipped' : 'failure';
    return { ...test, outcome: { type, message: `${missLabel(item, mode)}: ${item.reason ?? ''}` } };
  }
  const suites = [...groupBy(cases, ({ skill }) => skill)].map(([skill, own]) => ({
    name: skillLabel(skill),
    cases: own.map(testOf),
  }));
  const unread = problems.map(({ path, severity, message }): JunitCase => ({
    name: path,
    file: path,
    outcome: { type: severity === 'error' ? 'error' : 'skipped', message },
  }));
  return junitXml(
    `fingerpost eval (${mode})`,
    unread.length > 0 ? [...suites, { name: 'suite files', cases: unread }] : suites,
  );
}
