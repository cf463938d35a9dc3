// An inverted index of one field of every entry. It is flat arrays, which are cached as they are.
import { firstWhere } from '../platform/search';
import { readGaps } from './gap-encoding';
import { countOf, textAt, type TextList } from './text-list';

/** The entries' terms are numbered straight through; a term's number is its position. */
export interface Field {
  /** Sorted. */
  terms: TextList;
  /** Where each term's share of `gaps` starts, then where the last one ends. */
  termBounds: Uint32Array;
  /** Each term's positions, packed: a cached run spends its time on reading these. */
  gaps: Uint8Array;
  /** Each entry's first position, then the one past the end. */
  entryBounds: Uint32Array;
}

/** How often an entry has a term or a phrase. */
export interface Hit {
  entry: number;
  count: number;
  /** The entry's length in this field, as a multiple of the average. */
  relativeLength: number;
}

function positionsOf({ terms, termBounds, gaps }: Field, term: string): number[] {
  const at = firstWhere(countOf(terms), (other) => textAt(terms, other) >= term);
  const isKnown = at < countOf(terms) && textAt(terms, at) === term;
  return isKnown ? readGaps(gaps.subarray(termBounds[at], termBounds[at + 1])) : [];
}

/** Those of `positions` that directly follow one of `before`. Both are sorted. */
function following(before: number[], positions: number[]): number[] {
  let at = 0;
  return positions.filter((position) => {
    while ((before[at] ?? Infinity) < position - 1) at++;
    return before[at] === position - 1;
  });
}

/** The entries that have these terms side by side. */
export function hitsOf(field: Field, phrase: readonly string[]): Hit[] {
  const { entryBounds } = field;
  const averageLength = (entryBounds.at(-1) ?? 0) / (entryBounds.length - 1);
  const hits: Hit[] = [];
  let hit: Hit | undefined;
  let end = 0;
  for (const position of phrase.map((term) => positionsOf(field, term)).reduce(following)) {
    if (!hit || position >= end) {
      const entry = firstWhere(entryBounds.length, (at) => (entryBounds[at] ?? 0) > position) - 1;
      end = entryBounds[entry + 1] ?? 0;
      hit = { entry, count: 0, relativeLength: (end - (entryBounds[entry] ?? 0)) / averageLength };
      hits.push(hit);
    }
    hit.count++;
  }
  return hits;
}
