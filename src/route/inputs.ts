import { isMarkdown, type Catalog } from '../catalog/catalog';
import { walk } from '../catalog/walk';
import { folderOf, nameOf } from '../claude/layout';
import { CONFIG_FILES } from '../config/load';

/**
 * The files and folders on which a project's entries depend; they need not exist. A folder stands
 * for the names in it. While none of them changes, a new catalog would find the same entries.
 */
export function inputsOf({ tree, gitignore, paths }: Catalog): string[] {
  const inputs = new Set(['', ...CONFIG_FILES, ...paths.filter(isMarkdown)]);
  walk(tree, '', {
    wants(path) {
      // A link to nothing may yet come to lead to a folder.
      const isLink = tree.list(folderOf(path)).get(nameOf(path))?.isLink;
      if (isLink || nameOf(path) === '.gitignore') inputs.add(path);
      return false;
    },
    skips(folder) {
      // Manifests name entries even when git ignores them.
      if (nameOf(folder) === '.claude-plugin') {
        inputs.add(folder);
        for (const name of tree.list(folder).keys()) inputs.add(`${folder}/${name}`);
      }
      const isSkipped = folder !== '.claude' && gitignore.skips(folder, true);
      if (!isSkipped) inputs.add(folder);
      return isSkipped;
    },
  });
  return [...inputs, ...gitignore.outsideFiles].map((path) => tree.absolute(path));
}
