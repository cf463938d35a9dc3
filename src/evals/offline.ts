// Which entry shares the most words with a query, going by what the listing shows.
import type { Entry } from '../catalog/entry';
import { Ranker, type Match, type Routable } from '../route/ranker';
import { rarityOf } from '../route/signals';

export interface Prediction {
  /** Undefined if no entry matches well enough. */
  winner: Entry | undefined;
  /** The best few entries that share a word with the query, best first. */
  ranked: Match[];
}

const SHORTLIST = 10;

/** About what two of an entry's own words give. A higher bar loses recall, and a lower one adds false matches. */
const MIN_EVIDENCE = 3;

/** A short query cannot gather much evidence, but an entry can answer most of it. */
const ENOUGH_COVERAGE = 0.5;

/**
 * Something always ranks first, if only on a stray word. The score is counted in units of a word that
 * one entry alone has, so that the bar is as high among 2 entries as among 2,000. Several words that
 * agree say more than one that is repeated.
 */
function isConvincing({ score, matchedWords, coverage }: Match, librarySize: number): boolean {
  const evidence = (score / rarityOf(1, librarySize)) * Math.sqrt(matchedWords.length);
  return evidence >= MIN_EVIDENCE || coverage >= ENOUGH_COVERAGE;
}

function asListed({ path, id, name, kind, whenToUse, loading }: Entry): Routable {
  const description = loading.listedAs ?? '';
  return { path, id, name, kind, description, whenToUse: kind === 'agent' ? '' : whenToUse, body: '' };
}

export class OfflineRouter {
  readonly #ranker: Ranker;
  readonly #byPath: Map<string, Entry>;

  constructor(library: Entry[]) {
    this.#ranker = new Ranker(library.map(asListed), { frontmatterOnly: true });
    this.#byPath = new Map(library.map((entry) => [entry.path, entry]));
  }

  predict(query: string): Prediction {
    const ranked = this.#ranker.rank(query, { limit: SHORTLIST });
    const [first] = ranked;
    const wins = first !== undefined && isConvincing(first, this.#byPath.size);
    return { winner: wins ? this.#byPath.get(first.path) : undefined, ranked };
  }
}
