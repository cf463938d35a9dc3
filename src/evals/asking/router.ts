import type { Entry } from '../../catalog/entry';
import type { AnswerSheet } from './answer-sheet';

/** One answer of a model: an entry of ours, something built in, or nothing. */
export interface Choice {
  id: string | undefined;
  entry: Entry | undefined;
  /** The judge's few words. */
  why?: string;
}

/** A model's choices among a library, for a set of queries. */
export interface ModelRouter {
  readonly sheet: AnswerSheet;
  /** One for each run that chose, if only to pick nothing. */
  picksFor(query: string): Choice[];
}

/** An entry fires if more than half of the runs pick it. */
export const isMajority = (picks: Choice[], isWanted: (pick: Choice) => boolean): boolean =>
  picks.filter(isWanted).length * 2 > picks.length;

/** The choice that most runs made; of equals, the earliest. */
export function commonest(picks: Choice[]): Choice {
  const votes = ({ id, entry }: Choice): number =>
    picks.filter((other) => other.id === id && other.entry === entry).length;
  return picks.toSorted((a, b) => votes(b) - votes(a))[0] ?? { id: undefined, entry: undefined };
}
