// Joins a ranking by words and one by meaning. Their scores have no common scale, so only places count.

/** The usual constant of reciprocal rank fusion: it keeps one first place from outweighing two good ones. */
const DAMPING = 60;

/**
 * Best first. Of two that score alike, the nearer in meaning leads.
 * @param byWords best first
 * @param near in any order
 * @param similarity by path
 */
export function fused<Item extends { path: string }>(
  byWords: Item[],
  near: Item[],
  similarity: ReadonlyMap<string, number>,
): { item: Item; score: number }[] {
  const nearer = (a: Item, b: Item): number => (similarity.get(b.path) ?? 0) - (similarity.get(a.path) ?? 0);
  const scores = new Map<string, { item: Item; score: number }>();
  for (const ranking of [byWords, near.toSorted(nearer)]) {
    ranking.forEach((item, place) => {
      const known = scores.get(item.path) ?? { item, score: 0 };
      scores.set(item.path, { ...known, score: known.score + 1 / (DAMPING + place + 1) });
    });
  }
  return [...scores.values()].sort((a, b) => b.score - a.score || nearer(a.item, b.item));
}
