// Which entries a model takes for one another.
import { compareText } from '../platform/text';
import { groupBy } from '../platform/values';
import type { CaseResult } from './cases';

export interface Confusion {
  /** The two ids, in alphabetical order. */
  entries: string[];
  /** Queries that were meant for one of them, and went to the other. */
  queries: { query: string; wanted: string; picked: string; why?: string }[];
}

/** An entry that Claude cannot see loses its queries for that reason, and not by its wording. */
export const isConfused = ({ expected, fired, winner, obstacle }: CaseResult): boolean =>
  expected && fired === false && winner !== null && !obstacle;

/** The pair with the most queries comes first. */
export function confusionsIn(cases: CaseResult[]): Confusion[] {
  const queries = cases
    .filter(isConfused)
    .map(({ query, skill, winner, why }) => ({ query, wanted: skill ?? '', picked: winner?.id ?? '', why }));
  const pairOf = ({ wanted, picked }: Confusion['queries'][number]): string[] =>
    [wanted, picked].sort(compareText);
  return [...groupBy(queries, (one) => pairOf(one).join('\n')).values()]
    .map((own) => ({ entries: own.slice(0, 1).flatMap(pairOf), queries: own }))
    .sort((a, b) => b.queries.length - a.queries.length);
}
