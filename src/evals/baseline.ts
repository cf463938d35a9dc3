// A baseline is an earlier result: `eval --format json`, or the short form that `--update-baseline` writes.
import { Failure } from '../platform/failure';
import { isRecord } from '../platform/values';
import { passed, type CaseResult } from './cases';
import type { KeptFile } from './kept-file';
import { RESULT_VERSION, type EvalResult, type Mode } from './result';

/** Whether each earlier case passed. */
export type Baseline = Map<string, boolean>;

export interface Comparison {
  /** Cases that passed and now fail. */
  broken: CaseResult[];
  fixed: number;
  /** Cases that the baseline does not have. They cannot fail the run. */
  added: number;
}

const keyOf = ({ skill, query, expected }: CaseResult | Record<string, unknown>): string =>
  JSON.stringify([skill, query, expected]);

export function compare(cases: CaseResult[], baseline: Baseline): Comparison {
  const answered = cases.filter(({ fired }) => fired !== null);
  return {
    broken: answered.filter((item) => baseline.get(keyOf(item)) === true && !passed(item)),
    fixed: answered.filter((item) => baseline.get(keyOf(item)) === false && passed(item)).length,
    added: answered.filter((item) => !baseline.has(keyOf(item))).length,
  };
}

const howRun = (mode: unknown): string =>
  mode === 'judge' || mode === 'live' ? `with --${mode}` : 'offline';

function parse(file: KeptFile): { mode: unknown; cases: Record<string, unknown>[] } | undefined {
  const fields = file.read(RESULT_VERSION);
  if (!fields) return undefined;
  const { mode, cases } = fields;
  if (Array.isArray(cases) && cases.every(isRecord) && cases.every((item) => 'fired' in item))
    return { mode, cases };
  throw new Failure(`${file.shownAs} is not a result of \`fingerpost eval\`. Give --baseline another file.`);
}

export function readBaseline(file: KeptFile, mode: Mode): Baseline {
  const earlier = parse(file);
  if (!earlier)
    throw new Failure(`there is no baseline at ${file.shownAs}. Add --update-baseline to record one.`);
  if ((earlier.mode ?? 'offline') !== mode) {
    throw new Failure(
      `${file.shownAs} was recorded ${howRun(earlier.mode)}, so a run ${howRun(mode)} cannot be compared with it. Give --baseline another file.`,
    );
  }
  const answered = earlier.cases.filter(({ fired }) => fired !== null);
  return new Map(answered.map((item) => [keyOf(item), item.fired === item.expected]));
}

/** Refuses another tool's file at once, before a model is paid. It writes no scores, so that a diff shows just verdicts. */
export function baselineWriter(file: KeptFile): (result: EvalResult) => void {
  parse(file);
  return ({ mode, cases }) => {
    const verdicts = cases.map(({ skill, query, expected, fired }) => ({ skill, query, expected, fired }));
    file.write({ version: RESULT_VERSION, mode, cases: verdicts });
  };
}
