import type { Catalog } from '../../catalog/catalog';
import { walk } from '../../catalog/walk';
import { nameOf } from '../../claude/layout';
import { groupBy, memo } from '../../platform/values';

/** Bounds the work on save. In a larger repository nothing can be called absent. */
const MAX_FOLDERS = 5000;

const indexes = new WeakMap<Catalog, Map<string, string[]> | undefined>();

/** The paths of the files that git does not ignore, by name. It is dear: ask only when a nearer look has failed. */
export function filesByName(catalog: Catalog): Map<string, string[]> | undefined {
  return memo(indexes, catalog, () => {
    let folders = 0;
    const found = walk(catalog.tree, '', {
      wants: () => true,
      skips: (path, isFolder) => isFolder && (++folders > MAX_FOLDERS || catalog.gitignore.skips(path, true)),
    });
    return folders > MAX_FOLDERS
      ? undefined
      : groupBy(
          found.map(({ path }) => path),
          nameOf,
        );
  });
}
