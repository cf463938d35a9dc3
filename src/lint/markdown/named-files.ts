import type { Catalog } from '../../catalog/catalog';
import { instructionsIn } from '../../catalog/imports';
import { folderOf, joinPath, type Home } from '../../claude/layout';
import { memo } from '../../platform/values';

const mentions = new WeakMap<Home, Set<string>>();

/** The names of the Markdown files that a home's components, its index or the project's instructions mention. */
export function filesNamedIn(home: Home, catalog: Catalog): Set<string> {
  return memo(mentions, home, () => {
    const guides =
      home.type === 'plugin' ? [joinPath(home.dir, 'SKILL.md')] : instructionsIn(catalog, folderOf(home.dir));
    const readers = [
      ...catalog.membersOf(home),
      ...guides.filter(catalog.tree.exists).map((path) => catalog.entryAt(path)),
    ];
    return new Set(readers.flatMap(({ body }) => body.match(/(?<![\w.-])[\w.-]{1,100}\.md\b/g) ?? []));
  });
}
