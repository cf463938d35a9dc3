// Which entries the model has to choose between.
import type { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { folderOf, joinPath, type Home } from '../claude/layout';
import { waitsForPaths } from '../claude/listing/rows';
import { memo } from '../platform/values';

/** Entries that load together. */
export interface Group {
  /** The same for each of its members. */
  key: string;
  members: () => Entry[];
}

const isOffered = (entry: Entry): boolean =>
  entry.isLive &&
  entry.description !== '' &&
  entry.loading.listedAs !== undefined &&
  (entry.kind === 'agent' || !waitsForPaths(entry));

const keyOf = ({ dir, plugin }: Home): string => JSON.stringify([dir, plugin]);

const groups = new WeakMap<Home, Group>();

function inHomes(catalog: Catalog, home: Home): Group {
  const session = catalog.sessionHomes();
  const homes = session.some((other) => keyOf(other) === keyOf(home)) ? session : [home];
  return { key: homes.map(keyOf).join(), members: () => homes.flatMap((each) => catalog.membersOf(each)) };
}

/** A bare library is installed a folder at a time. A link in it is another name for a sibling. */
export function inLibrary(catalog: Catalog, { kind, path }: Entry): Group {
  const folder = kind === 'skill' ? folderOf(folderOf(path)) : folderOf(path);
  const members = (): Entry[] =>
    [...catalog.tree.list(folder)]
      .filter(([, { isLink }]) => !isLink)
      .map(([name]) => joinPath(folder, name, kind === 'skill' ? 'SKILL.md' : ''))
      .filter((file) => file.endsWith('.md') && catalog.tree.exists(file) && catalog.config.selects(file))
      .map((file) => catalog.entryAt(file));
  return { key: folder, members };
}

/** Skills compete with skills and commands, and agents with agents. Undefined if the model is not shown the entry. */
export function groupOf(catalog: Catalog, entry: Entry): Group | undefined {
  const { home, discovered } = entry;
  if (!isOffered(entry) || (home && !discovered)) return undefined;
  const { key, members } = home
    ? memo(groups, home, () => inHomes(catalog, home))
    : inLibrary(catalog, entry);
  const isAgent = entry.kind === 'agent';
  return {
    key: `${isAgent ? 'agents' : 'skills'} ${key}`,
    members: () => members().filter((other) => isOffered(other) && (other.kind === 'agent') === isAgent),
  };
}
