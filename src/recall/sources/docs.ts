// The project's documents. Only those that rank well are read.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { Ranker } from '../../route/ranker';
import { candidateOf, cardOf, type Source } from '../candidate';
import type { Survey } from './survey';

export function docsSource(catalog: Catalog, { docs, index, newer }: Survey): Source {
  const ranker = new Ranker(index);
  const entryOf = ({ path }: { path: string }): Entry => catalog.entryAt(path);
  const fresh = newer.docs.map((path) => catalog.entryAt(path)).filter(({ source }) => !source.unreadable);
  const notFresh = <Item extends { path: string }>(items: Item[]): Item[] =>
    items.filter(({ path }) => !newer.docs.includes(path));
  return {
    cards: [...fresh.map(cardOf), ...notFresh(docs)],
    ranked(request, limit) {
      const known = notFresh(ranker.rank(request, { limit })).map(entryOf);
      const best = fresh.length > 0 ? new Ranker([...known, ...fresh]).rank(request, { limit }) : known;
      return best.map(entryOf).map(cardOf);
    },
    // The configuration may be newer than the survey.
    open: (card) => (catalog.config.selects(card.path) ? candidateOf(entryOf(card)) : undefined),
  };
}
