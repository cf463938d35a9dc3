import type { Kind } from '../../catalog/kinds';
import { counted, oneLine } from '../../platform/text';
import { termsOf } from '../../route/analyse';
import type { Match } from '../../route/ranker';
import { entryLine, pathLine } from './list';
import type { Style } from '../style';

export interface MatchView {
  pathOnly?: boolean;
  explain?: boolean;
}

const percent = (share: number): string => `${Math.round(share * 100)}%`;

function explanation({ score, share, coverage, matchedWords, parts, similarity }: Match): string[] {
  if (similarity !== undefined)
    return [
      `${percent(share)} of the top: cosine ${similarity.toFixed(2)}, words: ${oneLine(matchedWords.join(', ')) || 'none'}`,
    ];
  const terms = Math.round(matchedWords.length / coverage);
  const sum = Object.entries(parts)
    .filter(([, points]) => points > 0)
    .sort((a, b) => b[1] - a[1])
    .map(([part, points]) => `${part} ${points.toFixed(2)}`);
  return [
    `score ${score.toFixed(2)} (${percent(share)} of the top) = ${sum.join(' + ')}`,
    `covers ${matchedWords.length} of ${terms} terms: ${oneLine(matchedWords.join(', '))}`,
  ];
}

export function matchLines(match: Match, { pathOnly, explain }: MatchView, style: Style): string[] {
  return [
    pathOnly ? pathLine(match) : entryLine(match, style),
    ...(explain ? explanation(match).map((line) => style.dim(`  ${line}`)) : []),
  ];
}

/** @param entries how many were searched */
export function noMatchText(query: string, entries: number, kinds?: readonly Kind[]): string {
  const shown = `"${oneLine(query, 80)}"`;
  if (termsOf(query).length === 0)
    return `No match: ${shown} has only stop words. Name the subject of the request.`;
  if (entries === 0)
    return 'No match: there are no Markdown files here. Name the project with --root, or try --scope all.';
  const advice = kinds
    ? `among ${kinds.join(' and ')} files. Try other words or kinds`
    : `in ${counted(entries, 'file')}. Try other words`;
  return `No match for ${shown} ${advice}.`;
}

/** What a model chose from the listing. `pick` is an id, or null if nothing covers the request. */
export interface JudgePick {
  pick: string | null;
  path?: string;
  why: string;
}

export const pickLine = ({ pick, why }: JudgePick): string =>
  `A model picks ${oneLine(pick ?? 'none of them')}: ${why}`;
