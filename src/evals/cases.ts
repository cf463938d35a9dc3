// What became of each query, and why.
import type { Entry } from '../catalog/entry';
import { commonest, isMajority, type Choice, type ModelRouter } from './asking/router';
import { areTwins, type Library } from './library';
import type { Prediction } from './offline';
import { entriesOf, type TriggerCase } from './suites/case';

/** A model's answers, how many of them picked the entry, and what the check of shared words said. */
interface Votes {
  runs: number;
  fires: number;
  offlineFired: boolean;
}

export type ModelMode = 'judge' | 'live';

export interface CaseResult extends Partial<Record<ModelMode, Votes>> {
  /** The entry's id. Null if the query is one that nothing should answer. */
  skill: string | null;
  path: string | null;
  suite: string;
  query: string;
  expected: boolean;
  /** Null if a model gave no answer. */
  fired: boolean | null;
  /** Claude was still looking around when its turns ran out. */
  undecided?: true;
  /** The query's words that the entry has. */
  words: string[];
  /** What was picked, with the query's words that it has. */
  winner: { id: string; words: string[] } | null;
  /** Why the case did not pass, as a clause. */
  reason?: string;
  /** The reason is one that no wording can mend. */
  obstacle?: true;
  /** The judge's own words on its pick. */
  why?: string;
}

export const passed = ({ expected, fired }: CaseResult): boolean => fired === expected;

const isHit = (test: TriggerCase, picked: Entry | undefined): boolean =>
  picked !== undefined && (test.skill === null || entriesOf(test).some((entry) => areTwins(entry, picked)));

const wordsOf = (entry: Entry | undefined, { ranked }: Prediction): string[] =>
  ranked.find((match) => match.path === entry?.path)?.matchedWords ?? [];

const onWords = (words: string[]): string => (words.length > 0 ? ` on: ${words.slice(0, 8).join(', ')}` : '');

function obstacleTo(entry: Entry | undefined, library: Library): string | undefined {
  if (!entry) return 'there is no such skill or agent';
  const cause = library.obstacleTo(entry);
  if (cause) return `Claude is never offered it. ${cause.message} See \`fingerpost why\``;
  return entry.loading.listedAs === entry.description
    ? undefined
    : 'Claude Code cannot read its description (see `fingerpost lint`)';
}

function withObstacle(
  result: CaseResult,
  { entry, anyOf, expected }: TriggerCase,
  library: Library,
): CaseResult {
  const reason = expected && result.fired === false && !anyOf ? obstacleTo(entry, library) : undefined;
  return reason ? { ...result, reason, obstacle: true } : result;
}

/** @param outcome what happened, as the reason to give if the case does not pass */
function resultOf(
  test: TriggerCase,
  pick: Choice,
  fired: boolean | null,
  prediction: Prediction,
  outcome: string,
): CaseResult {
  const { skill, entry, suite, query, expected } = test;
  const words = wordsOf(entry, prediction);
  const winner = pick.id === undefined ? null : { id: pick.id, words: wordsOf(pick.entry, prediction) };
  const { why } = pick;
  const result = { skill, path: entry?.path ?? null, suite, query, expected, fired, words, winner, why };
  return passed(result) ? result : { ...result, reason: outcome };
}

export function offlineCase(test: TriggerCase, prediction: Prediction, library: Library): CaseResult {
  const { winner, ranked } = prediction;
  const [best] = ranked;
  const outcome = !best
    ? 'no description has any of its words'
    : `${winner ? `${best.id} won` : `too few words in common; ${best.id} came closest`}${onWords(best.matchedWords)}`;
  const result = resultOf(test, { id: winner?.id, entry: winner }, isHit(test, winner), prediction, outcome);
  return withObstacle(result, test, library);
}

const OUTCOMES: Record<ModelMode, (pick: Choice) => string> = {
  judge: ({ id = 'nothing', why }) => `the judge picked ${id}${why ? `: ${why}` : ''}`,
  live: ({ id = 'no skill or agent' }) => `Claude called ${id}`,
};

export function modelCase(
  mode: ModelMode,
  test: TriggerCase,
  router: ModelRouter,
  prediction: Prediction,
  library: Library,
): CaseResult {
  const picks = router.picksFor(test.query);
  const hits = picks.filter((pick) => isHit(test, pick.entry));
  const votes = { runs: picks.length, fires: hits.length, offlineFired: isHit(test, prediction.winner) };
  const fired = isMajority(picks, (pick) => hits.includes(pick));
  const deciding = commonest(picks.filter((pick) => hits.includes(pick) === fired));
  if (picks.length > 0) {
    const result = resultOf(test, deciding, fired, prediction, OUTCOMES[mode](deciding));
    return { ...withObstacle(result, test, library), [mode]: votes };
  }

  const undecided = router.sheet.answersTo(test.query).length > 0 || undefined;
  const outcome = undecided ? 'Claude was still looking around when its turns ran out' : 'no answer';
  return { ...resultOf(test, deciding, null, prediction, outcome), undecided, [mode]: votes };
}
