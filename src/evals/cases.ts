// What became of each query, and why.
import type { Entry } from '../catalog/entry';
import { areTwins } from '../session/library';
import { commonest, isMajority, type Choice } from './asking/router';
import type { Prediction } from './offline';
import type { TriggerCase } from './suites/load';

export interface CaseResult {
  /** The entry's id. Null if the query is one that nothing should answer. */
  skill: string | null;
  path: string | null;
  suite: string;
  query: string;
  expected: boolean;
  /** Null if a live run gave no answer. */
  fired: boolean | null;
  /** The query's words that the entry has. */
  words: string[];
  /** What was picked, with the query's words that it has. */
  winner: { id: string; words: string[] } | null;
  /** Why the case did not pass, as a clause. */
  reason?: string;
  /** Live only: the answers, how many of them picked the entry, and what the offline proxy said. */
  live?: { runs: number; fires: number; offlineFired: boolean };
}

export const passed = ({ expected, fired }: Omit<CaseResult, 'reason'>): boolean => fired === expected;

const isHit = ({ skill, entry }: TriggerCase, picked: Entry | undefined): boolean =>
  picked !== undefined && (skill === null || (entry !== undefined && areTwins(entry, picked)));

const wordsOf = (entry: Entry | undefined, { ranked }: Prediction): string[] =>
  ranked.find((match) => match.path === entry?.path)?.matchedWords ?? [];

const onWords = (words: string[]): string => (words.length > 0 ? ` on: ${words.slice(0, 8).join(', ')}` : '');

/** A cause that no wording can mend. */
function obstacleTo(entry: Entry | undefined): string | undefined {
  if (!entry) return 'there is no such skill or agent';
  const { listedAs } = entry.loading;
  if (listedAs === undefined)
    return 'Claude is never offered it (see `fingerpost lint` and `disable-model-invocation`)';
  return listedAs === entry.description
    ? undefined
    : 'Claude Code cannot read its description (see `fingerpost lint`)';
}

/** @param unpicked the reason to give if nothing was picked */
function resultOf(
  test: TriggerCase,
  pick: Choice,
  fired: boolean,
  prediction: Prediction,
  unpicked: string,
): CaseResult {
  const { skill, entry, suite, query, expected } = test;
  const words = wordsOf(entry, prediction);
  const winner = pick.id === undefined ? null : { id: pick.id, words: wordsOf(pick.entry, prediction) };
  const result = { skill, path: entry?.path ?? null, suite, query, expected, fired, words, winner };
  if (passed(result)) return result;
  const outcome = winner ? `${winner.id} won${onWords(winner.words)}` : unpicked;
  if (fired) return { ...result, reason: skill === null ? outcome : `it fired${onWords(words)}` };
  return { ...result, reason: obstacleTo(entry) ?? outcome };
}

export function judgeOffline(test: TriggerCase, prediction: Prediction): CaseResult {
  const { winner, ranked } = prediction;
  const [best] = ranked;
  const unpicked = best
    ? `nothing won; ${best.id} came closest${onWords(best.matchedWords)}`
    : 'nothing won; no description has any of its words';
  return resultOf(test, { id: winner?.id, entry: winner }, isHit(test, winner), prediction, unpicked);
}

export function judgeLive(test: TriggerCase, picks: Choice[], prediction: Prediction): CaseResult {
  const hits = picks.filter((pick) => isHit(test, pick.entry));
  const fired = isMajority(picks, (pick) => hits.includes(pick));
  const deciding = fired ? hits : picks.filter((pick) => !hits.includes(pick));
  const result = resultOf(test, commonest(deciding), fired, prediction, 'Claude called no skill or agent');
  const live = { runs: picks.length, fires: hits.length, offlineFired: isHit(test, prediction.winner) };
  return picks.length > 0 ? { ...result, live } : { ...result, fired: null, reason: 'no answer', live };
}
