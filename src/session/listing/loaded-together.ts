// Decides which skills are loaded together: a repository may be a project, or a source of skills for others.
import { isMarkdown, type Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { Kind } from '../../catalog/kinds';
import type { Home } from '../../claude/layout';
import { groupBy } from '../../platform/values';
import type { Session } from '../session';

/**
 * What was counted beside a session in the root. `project`: nothing more. `plugin`: the root, as a
 * loaded plugin. `marketplace`: each of its plugins, one at a time. `library`: its loose skills, all at once.
 */
export type Counted = 'project' | 'plugin' | 'marketplace' | 'library';

/** The skills and commands that one session loads. */
export interface Installation {
  /** The repository's plugin that it has installed, if any. */
  plugin?: string;
  entries: Entry[];
}

interface Installations {
  counted: Counted;
  /** What a session in the root loads as things stand. */
  base: Installation;
  /** At least one. */
  sessions: Installation[];
  /** Skills and commands in the repository that none of them loads. */
  unloaded: Entry[];
}

const isListedKind = ({ kind }: { kind: Kind }): boolean => kind === 'skill' || kind === 'command';

/**
 * The plugins that the root offers by a manifest of its own, as opposed to examples and fixtures. With
 * no such manifest, all of them, if they hold more skills than lie `elsewhere`.
 */
function offeredPlugins(catalog: Catalog, found: Entry[], elsewhere: number): Home[] {
  const inPlugins = found.filter(
    ({ discovered, home }) => discovered && home?.type === 'plugin' && !catalog.outsideHomes.includes(home),
  );
  const homes = [...new Set(inPlugins.flatMap(({ home }) => home ?? []))];
  const isMarketplace = catalog.tree.exists('.claude-plugin/marketplace.json');
  const declared = homes.filter((home) => home.dir === '' || (isMarketplace && 'source' in home.manifest));
  return declared.length === 0 && inPlugins.length > elsewhere ? homes : declared;
}

/** The copy in the repository takes the place of an installed plugin of that name. A new one goes last. */
function withPlugin(base: Entry[], plugin: string | undefined, members: Entry[]): Installation {
  const byPlugin = groupBy(base, (entry) => entry.home?.plugin).set(plugin, members);
  return { plugin, entries: [...byPlugin.values()].flat() };
}

export function installationsOf({ catalog, skills: base }: Session): Installations {
  const membersOf = (home: Home): Entry[] =>
    catalog.membersOf(home).filter((entry) => isListedKind(entry) && !entry.source.unreadable);
  const found = catalog.paths
    .filter((path) => isMarkdown(path) && isListedKind(catalog.placementOf(path)))
    .map((path) => catalog.entryAt(path));
  const loose = found.filter(({ home }) => home === undefined);
  const own = base.filter(({ home }) => home?.type === 'project');
  // A repository that does not say what it is goes by where most of its skills lie.
  const offered = offeredPlugins(catalog, found, Math.max(own.length, loose.length));
  const isLibrary = offered.length === 0 && loose.length > own.length;

  const sessions = offered.map((home) => withPlugin(base, home.plugin, membersOf(home)));
  if (sessions.length === 0) sessions.push({ entries: isLibrary ? [...base, ...loose] : base });
  const loaded = new Set(sessions.flatMap((session) => session.entries));
  const withoutPlugins = isLibrary ? 'library' : 'project';
  return {
    counted: offered.length > 1 ? 'marketplace' : offered.length === 1 ? 'plugin' : withoutPlugins,
    base: { entries: base },
    sessions,
    unloaded: found.filter((entry) => !loaded.has(entry) && !entry.source.unreadable),
  };
}
