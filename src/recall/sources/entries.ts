// A source of files that are few enough to read with every prompt.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { CacheFile } from '../../route/cache-file';
import type { CachedIndex } from '../../route/index-cache';
import { Ranker } from '../../route/ranker';
import { buildIndex } from '../../route/search-index';
import { isUnsettled, stampOf } from '../../route/stamps';
import { candidateOf, cardOf, type Source } from '../candidate';

/** Hashing every text would take longer than the ranking. Only a file that has just changed needs its text. */
function markOf({ tree }: Catalog, { path, id, source }: Entry): unknown[] {
  const stats = tree.stats(path);
  return [path, id, stampOf(stats), isUnsettled(stats, Date.now() - process.uptime() * 1000) && source.text];
}

function rankerOf(catalog: Catalog, name: string, entries: Entry[]): Ranker {
  const file = new CacheFile<CachedIndex>('recall', catalog.root, name);
  const fingerprint = JSON.stringify(entries.map((entry) => markOf(catalog, entry)));
  const saved = file.load();
  if (saved?.fingerprint === fingerprint) return new Ranker(saved.index);
  const index = buildIndex(entries, false);
  file.save({ fingerprint, index });
  return new Ranker(index);
}

/** @param name tells this source's cache from the project's others */
export function sourceOfEntries(catalog: Catalog, name: string, entries: Entry[]): Source {
  const readable = entries.filter(({ source }) => !source.unreadable);
  let ranker: Ranker | undefined;
  return {
    cards: readable.map(cardOf),
    ranked(request, limit) {
      ranker ??= rankerOf(catalog, name, readable);
      return ranker.rank(request, { limit }).map(({ path }) => cardOf(catalog.entryAt(path)));
    },
    open: ({ path }) => candidateOf(catalog.entryAt(path)),
  };
}

export const describedFirst = (entries: Entry[]): Entry[] =>
  entries.toSorted((a, b) => Number(a.description === '') - Number(b.description === ''));
