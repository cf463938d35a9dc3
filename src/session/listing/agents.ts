import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { Home } from '../../claude/layout';
import { groupBy } from '../../platform/values';

/** The agents that the client lists from these homes. Of two with one name, the earlier home's is kept. */
export function listedAgents(catalog: Catalog, homes: Home[]): Entry[] {
  const agents = homes
    .flatMap((home) => catalog.membersOf(home))
    .filter(({ kind, loading }) => kind === 'agent' && loading.loads);
  return [...groupBy(agents, ({ id }) => id).values()].flatMap((same) => same.slice(0, 1));
}
