// What to fix first, and which entries a reviewer should read.
import type { Entry } from '../catalog/entry';
import type { Kind } from '../catalog/kinds';
import { scoreDescription } from '../evals/score/score';
import { compareText } from '../platform/text';
import { groupBy } from '../platform/values';
import { penaltyOf } from './grade';
import { BUDGET_CAUSE, type Problem } from './problems';

export interface Cause {
  cause: string;
  count: number;
  paths: string[];
  /** The gravest of them, which stands for the rest. */
  first: Problem;
}

export interface Suspect {
  id: string;
  path: string;
  kind: Kind;
  problems: string[];
}

const MOST_SUSPECTS = 3;

/** Out of 15: a description at or under this is worth a look although nothing is broken. */
const WEAK_DESCRIPTION = 8;

const urgencyOf = ({ cause, stopsLoading, severity }: Problem): number =>
  cause === BUDGET_CAUSE ? 3 : stopsLoading ? 2 : severity === 'error' ? 1 : 0;

/** Dropped descriptions lead, then what does not load, then other errors; among equals, what touches most files. */
export function causesOf(problems: Problem[]): Cause[] {
  const gravestFirst = problems.toSorted((a, b) => urgencyOf(b) - urgencyOf(a));
  return [...groupBy(gravestFirst, ({ cause }) => cause)]
    .map(([cause, own]) => ({
      cause,
      count: own.length,
      paths: [...new Set(own.map(({ path }) => path))],
      first: own[0] as Problem,
    }))
    .sort(
      (a, b) =>
        urgencyOf(b.first) - urgencyOf(a.first) ||
        b.paths.length - a.paths.length ||
        compareText(a.cause, b.cause),
    );
}

/** The components with the gravest problems, then those with the weakest descriptions. */
export function suspectsAmong(components: Entry[], problems: Problem[]): Suspect[] {
  const byFile = groupBy(problems, ({ path }) => path);
  const faulty = components
    .map((entry) => ({ entry, own: byFile.get(entry.path) ?? [] }))
    .filter(({ entry, own }) => own.length > 0 && entry.source.unreadable === undefined)
    .sort((a, b) => penaltyOf(b.own) - penaltyOf(a.own))
    .map(({ entry, own }) => ({ entry, problems: [...new Set(own.map(({ message }) => message))] }));
  const weak = (faulty.length < MOST_SUSPECTS ? components : [])
    .filter((entry) => !byFile.has(entry.path) && entry.loading.listedAs !== undefined)
    .flatMap((entry) => {
      const { total, diagnosis } = scoreDescription(entry);
      return total !== null && total <= WEAK_DESCRIPTION ? { entry, total, problems: [diagnosis] } : [];
    })
    .sort((a, b) => a.total - b.total);
  return [...faulty, ...weak]
    .slice(0, MOST_SUSPECTS)
    .map(({ entry: { id, path, kind }, problems }) => ({ id, path, kind, problems }));
}
