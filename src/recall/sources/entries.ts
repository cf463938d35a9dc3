// A source of files that are few enough to read with every prompt.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { digestOf } from '../../platform/digest';
import { CacheFile } from '../../route/cache-file';
import type { CachedIndex } from '../../route/index-cache';
import { Ranker } from '../../route/ranker';
import { buildIndex } from '../../route/search-index';
import { candidateOf, cardOf, type Source } from '../candidate';

function rankerOf(entries: Entry[], file: CacheFile<CachedIndex>): Ranker {
  const fingerprint = digestOf(entries.map(({ path, id, source }) => [path, id, source.text]));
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
      ranker ??= rankerOf(readable, new CacheFile('recall', catalog.root, name));
      return ranker.rank(request, { limit }).map(({ path }) => cardOf(catalog.entryAt(path)));
    },
    open: ({ path }) => candidateOf(catalog.entryAt(path)),
  };
}

export const describedFirst = (entries: Entry[]): Entry[] =>
  entries.toSorted((a, b) => Number(a.description === '') - Number(b.description === ''));
