import { resolve } from 'node:path';
import { folderOf, joinPath } from '../claude/layout';
import { Failure } from '../platform/failure';
import { nearest } from '../platform/nearest';
import { isInside, realPathOf } from '../platform/paths';
import { isMarkdown, type Catalog } from './catalog';
import type { Entry } from './entry';
import type { Kind } from './kinds';

/** The catalog's path for one that a user typed: relative to the working folder, else to the root. */
export function findPath({ root, tree }: Catalog, typed: string, cwd = process.cwd()): string | undefined {
  const bases = isInside(root, realPathOf(cwd)) ? [realPathOf(cwd), root] : [root, cwd];
  return bases
    .map((base) => resolve(base, typed))
    .map((absolute) => tree.pathOf(isInside(root, absolute) ? absolute : realPathOf(absolute)))
    .find(tree.exists);
}

function readable(entry: Entry): Entry {
  if (entry.source.unreadable) throw new Failure(`cannot read ${entry.path}: ${entry.source.unreadable}.`);
  return entry;
}

/** The one entry that a user means by an id, a name, a file or a skill's folder. */
export function findEntry(catalog: Catalog, typed: string, kinds: readonly Kind[]): Entry {
  const path = findPath(catalog, typed);
  const file =
    path !== undefined && catalog.tree.typeOf(path) === 'folder' ? joinPath(path, 'SKILL.md') : path;
  if (file !== undefined && isMarkdown(file) && catalog.tree.exists(file)) {
    const entry = catalog.entryAt(file);
    if (kinds.includes(readable(entry).kind)) return entry;
  }

  const entries = catalog.entries.filter((entry) => kinds.includes(entry.kind));
  const byId = entries.filter((entry) => entry.id === typed);
  const [first, ...others] =
    byId.length > 0
      ? byId
      : entries.filter((entry) => entry.name === typed || entry.id.endsWith(`:${typed}`));
  if (first && others.length === 0) return readable(first);
  if (first)
    throw new Failure(
      `"${typed}" could be ${[first, ...others]
        .slice(0, 5)
        .map((entry) => entry.path)
        .join(' or ')}. Give the path.`,
    );
  const meant = nearest(
    typed,
    entries.flatMap((entry) => [entry.id, entry.name]),
  );
  throw new Failure(
    `no ${kinds.join(', ').replace(/, (?=\w+$)/, ' or ')} is called "${typed}". ${meant ? `Did you mean "${meant}"?` : 'See `fingerpost list`.'}`,
  );
}

/** The file or folder that a user means by a path, or by an entry's id or name. A skill stands for its folder. */
export function findPlace(catalog: Catalog, typed: string): string {
  const path = findPath(catalog, typed);
  if (path !== undefined) return path;
  const missing = `${typed} does not exist. Give a file, a folder or an entry's name in ${catalog.root}.`;
  if (/[/\\]|\.(md|json)$/i.test(typed)) throw new Failure(missing);
  const plugin = catalog.homesOfferedHere().find((home) => home.plugin === typed);
  if (plugin) return plugin.dir;
  const entry = findEntry(catalog, typed, ['skill', 'agent', 'command', 'rule']);
  return entry.kind === 'skill' ? folderOf(entry.path) : entry.path;
}
