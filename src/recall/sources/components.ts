import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { sessionOf } from '../../session/session';

/**
 * The skills or agents that Claude can pick in this session, those that lost their descriptions first.
 * What the user has cut down to a name stays so.
 */
export function componentsOf(catalog: Catalog, kind: 'skills' | 'agents'): Entry[] {
  const session = sessionOf(catalog);
  const loaded = kind === 'skills' ? session.skills : [...session.agents.values()];
  const standings = loaded.map(({ path }) => ({ path, ...session.standingOf(catalog.entryAt(path)) }));
  const dropped = standings.filter(({ cause }) => cause?.reason === 'budget');
  // The session's own entries may have been read through a link that leaves the project.
  return [...dropped, ...standings.filter(({ state }) => state === 'offered')].map(({ path }) =>
    catalog.entryAt(path),
  );
}
