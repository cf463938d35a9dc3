import type { Match } from '../../route/ranker';
import type { Marked } from '../../session/marks';

const rounded = (value: number): number => Number(value.toPrecision(5));

function publicMatch(match: Marked<Match>, explain: boolean): object {
  const { path, id, name, kind, description, score, share, coverage, matchedWords, parts } = match;
  const result = {
    path,
    id,
    name,
    kind,
    description,
    score: rounded(score),
    standing: match.standing,
    similarity: match.similarity && rounded(match.similarity),
  };
  if (!explain) return result;
  return {
    ...result,
    share: rounded(share),
    coverage: rounded(coverage),
    matchedWords,
    parts: Object.fromEntries(Object.entries(parts).map(([part, points]) => [part, rounded(points)])),
  };
}

/** One query's results as JSON output has them. Scripts depend on these fields. */
export function matchJson(
  query: string,
  matches: Marked<Match>[],
  explain = false,
): { query: string; results: object[] } {
  return { query, results: matches.map((match) => publicMatch(match, explain)) };
}
