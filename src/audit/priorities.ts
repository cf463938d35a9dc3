// What to fix first, and which entries a reviewer should read.
import type { Entry } from '../catalog/entry';
import type { Kind } from '../catalog/kinds';
import { scoreDescription } from '../evals/score/score';
import { compareText } from '../platform/text';
import { groupBy } from '../platform/values';
import { lossOf } from './grade';
import { HARMS } from './harm';
import type { Damage } from './holdings';
import type { Problem } from './problems';

export interface Cause {
  cause: string;
  /** In skills' worth. */
  loss: number;
  problems: Problem[];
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

const gravityOf = ({ harm }: Problem): number => HARMS[harm];

/** By the kind of harm, however many files a lesser one touches; among equals, by how much is lost. */
export function causesOf(damages: Damage[]): Cause[] {
  return [...groupBy(damages, ({ problem }) => problem.cause)]
    .map(([cause, own]) => {
      const problems = [...groupBy(own, ({ problem }) => problem)]
        .sort(([a, byA], [b, byB]) => gravityOf(b) - gravityOf(a) || byB.length - byA.length)
        .map(([problem]) => problem);
      const paths = [...new Set(problems.map(({ path }) => path))];
      return { cause, loss: lossOf(own), problems, paths, first: problems[0] as Problem };
    })
    .sort(
      (a, b) => gravityOf(b.first) - gravityOf(a.first) || b.loss - a.loss || compareText(a.cause, b.cause),
    );
}

/** The components with the gravest problems of their own, then those with the weakest descriptions. */
export function suspectsAmong(components: Entry[], damages: Damage[]): Suspect[] {
  const byFile = groupBy(
    damages.filter(({ problem }) => !problem.isOfSetUp),
    ({ problem }) => problem.path,
  );
  const faulty = components
    .map((entry) => ({ entry, own: byFile.get(entry.path) ?? [] }))
    .filter(({ own }) => own.length > 0)
    .sort((a, b) => lossOf(b.own) - lossOf(a.own))
    .map(({ entry, own }) => ({ entry, problems: [...new Set(own.map(({ problem }) => problem.message))] }));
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
