// `match --semantic`: the ranker's matches, fused with those that are near in meaning.
import type { Catalog } from '../../catalog/catalog';
import { Failure } from '../../platform/failure';
import type { Match, Ranker, RankOptions } from '../../route/ranker';
import { cardOf } from '../candidate';
import { ownSettings } from '../consent';
import { fused } from './fuse';
import { Vectors } from './vectors';

const NO_WORDS = {
  score: 0,
  share: 0,
  coverage: 0,
  matchedWords: [],
  parts: { name: 0, path: 0, description: 0, referrals: 0, synonyms: 0, body: 0, phrases: 0 },
};

/**
 * Throws if the user has named no server. If the server fails, words alone rank from then on.
 * @param tell is given the reason for that
 */
export function rankByMeaning(
  ranker: Ranker,
  catalog: Catalog,
  tell: (notice: string) => void,
): (query: string, options: RankOptions) => Promise<Match[]> {
  const { embedding, timeoutSeconds } = ownSettings();
  let vectors: Vectors | undefined = new Vectors(embedding, catalog.root);
  const entries = catalog.entries.filter(({ source }) => !source.unreadable);

  return async (query, { limit, kinds }) => {
    const byWords = ranker.rank(query, { kinds });
    const wanted = entries.filter(({ kind }) => !kinds || kinds.includes(kind));
    if (!vectors || query.trim() === '') return byWords.slice(0, limit);
    try {
      const deadline = (): AbortSignal => AbortSignal.timeout(timeoutSeconds * 1000);
      const similarity = await vectors.similarities(query, wanted.map(cardOf), deadline);
      const near = wanted
        .filter(({ path }) => (similarity.get(path) ?? 0) >= embedding.threshold)
        .map(({ path, id, name, kind, description }): Match => ({
          path,
          id,
          name,
          kind,
          description,
          ...NO_WORDS,
        }));
      const ranked = fused(byWords, near, similarity).slice(0, limit);
      return ranked.map(({ item, score }) => ({
        ...item,
        score,
        share: score / (ranked[0]?.score ?? score),
        similarity: similarity.get(item.path),
      }));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      vectors = undefined;
      tell(`--semantic fell back to matching by words: ${error.message}`);
      return byWords.slice(0, limit);
    }
  };
}
