import type { Kind } from '../catalog/kinds';
import { hitsOf } from './field';
import { parseQuery, type Query } from './query';
import { buildIndex, summaryAt, type Routable, type SearchIndex, type Summary } from './search-index';
import { rarityOf, SIGNALS, type Part } from './signals';
import { countOf } from './text-list';

export type { Routable };

export interface Match extends Summary {
  score: number;
  /** The score as a share of the first match's, from 0 to 1. */
  share: number;
  /** The query's words that the entry has, or has a synonym for: as written, but in lower case. */
  matchedWords: string[];
  /** The share of the query's distinct terms that `matchedWords` holds, from 0 to 1. */
  coverage: number;
  /** What adds up to the score. */
  parts: Record<Part, number>;
  /** The cosine with the query, if meaning was ranked too. The score is then that of the two rankings fused. */
  similarity?: number;
}

export interface RankOptions {
  /** By default, every entry that matches. */
  limit?: number;
  kinds?: readonly Kind[];
}

interface Candidate extends Pick<Match, 'score' | 'parts'> {
  summary: Summary;
  found: Set<string>;
}

/** Takes what one probe adds to the score of one entry. */
type Tally = (entry: number, points: number, part: Part, word: string | undefined) => void;

/** Ranks entries against a request. It reads no files. */
export class Ranker {
  readonly #index: SearchIndex;

  /** @param frontmatterOnly index what Claude's router sees, and leave the bodies out */
  constructor(source: readonly Routable[] | SearchIndex, { frontmatterOnly = false } = {}) {
    this.#index = 'fields' in source ? source : buildIndex(source, frontmatterOnly);
  }

  /** How many entries there are to rank. */
  get size(): number {
    return countOf(this.#index.summaries);
  }

  /** The entries that share a term with the request, best first. Equal scores keep the entries' order. */
  rank(request: string, options: RankOptions = {}): Match[] {
    const query = parseQuery(request);
    const best = this.#best(query, options);
    // Scoring twice is cheaper than keeping the details of every entry that will not be shown.
    this.#score(query, (entry, points, part, word) => {
      const candidate = best.get(entry);
      if (!candidate) return;
      candidate.parts[part] += points;
      if (word !== undefined) candidate.found.add(word);
    });
    const words = query.words.flatMap(({ word }) => word ?? []);
    const [first] = best.values();
    return [...best.values()].map(({ summary, score, parts, found }) => ({
      ...summary,
      score,
      share: score / (first?.score ?? score),
      matchedWords: words.filter((word) => found.has(word)),
      coverage: found.size / words.length,
      parts,
    }));
  }

  #best(query: Query, { limit = Infinity, kinds }: RankOptions): Map<number, Candidate> {
    const scores = new Map<number, number>();
    this.#score(query, (entry, points) => scores.set(entry, (scores.get(entry) ?? 0) + points));
    const best = new Map<number, Candidate>();
    for (const [entry, score] of [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0])) {
      if (best.size >= limit) break;
      const summary = summaryAt(this.#index, entry);
      if (kinds && !kinds.includes(summary.kind)) continue;
      const parts = { name: 0, path: 0, description: 0, referrals: 0, synonyms: 0, body: 0, phrases: 0 };
      best.set(entry, { summary, score, parts, found: new Set() });
    }
    return best;
  }

  #score(query: Query, tally: Tally): void {
    for (const { part, field, probes, weight, k1, b } of SIGNALS) {
      for (const probe of query[probes]) {
        const hits = hitsOf(this.#index.fields[field], probe.terms);
        const worth = weight * probe.weight * rarityOf(hits.length, this.size);
        for (const { entry, count, relativeLength } of hits) {
          const strength = (count * (k1 + 1)) / (count + k1 * (1 - b + b * relativeLength));
          tally(entry, worth * strength, part, probe.word);
        }
      }
    }
  }
}
