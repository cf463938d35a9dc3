// A plugin is declared by its plugin.json, by an entry in a marketplace, or by both.
import type { Catalog } from '../catalog';
import type { JsonFile } from '../json-file';
import type { Tree } from '../tree';
import { folderOf, joinPath, leavesRoot } from '../../claude/layout';
import { DataNode } from '../../platform/data-node';
import { isRecord, memo } from '../../platform/values';
import type { Origin } from './origin';

export interface Declaration {
  node: DataNode;
  isEntry: boolean;
  /** The plugin's folder, if it is in this repository. */
  dir: string | undefined;
}

/** The folder that holds a file's `.claude-plugin`. */
export const rootOf = ({ path }: JsonFile): string => folderOf(folderOf(path));

/** The folder that a marketplace entry's `source` names, if the client accepts it as a path. */
export function sourceFolderOf(file: JsonFile, source: string): string | undefined {
  const pluginRoot = DataNode.of(file.json).get('metadata').get('pluginRoot').text;
  if (/(^|\/)\.\.(\/|$)|\\/.test(source)) return undefined;
  if (source === '.' || source.startsWith('./')) return joinPath(rootOf(file), source);
  const isBareName = pluginRoot !== undefined && !leavesRoot(pluginRoot) && /^[^/]+$/.test(source);
  return isBareName ? joinPath(rootOf(file), pluginRoot, source) : undefined;
}

function entryOf(node: DataNode, file: JsonFile, tree: Tree): Declaration {
  const source = node.get('source').text;
  const dir = source === undefined ? undefined : sourceFolderOf(file, source);
  return { node, isEntry: true, dir: dir !== undefined && tree.typeOf(dir) === 'folder' ? dir : undefined };
}

/** Some thirty rules ask for the entries, of which there may be thousands. */
const entries = new WeakMap<JsonFile, Declaration[]>();

export function entriesIn(file: JsonFile, { tree }: Catalog): Declaration[] {
  if (file.kind !== 'marketplace') return [];
  return memo(entries, file, () =>
    DataNode.of(file.json)
      .get('plugins')
      .items.map((node) => entryOf(node, file, tree)),
  );
}

export function declarationsIn(file: JsonFile, catalog: Catalog): Declaration[] {
  const node = DataNode.of(file.json);
  return file.kind === 'manifest' && node.isObject
    ? [{ node, isEntry: false, dir: rootOf(file) }]
    : entriesIn(file, catalog);
}

/** The paths in the value of a key such as `agents`. `commands` may also map names to `{source}`. */
export const pathNodesOf = (value: DataNode): DataNode[] =>
  value.key === 'commands' && value.isObject
    ? value.members.flatMap((command) => command.get('source').oneOrMany)
    : value.oneOrMany;

/** The plugin.json of the plugin that an entry points at. */
export function manifestOf({ dir }: Declaration, { tree }: Catalog): DataNode | undefined {
  const path = joinPath(dir ?? '', '.claude-plugin/plugin.json');
  return dir !== undefined && tree.exists(path) ? DataNode.of(tree.json(path)) : undefined;
}

export const originOfDeclaration = ({ node, dir, isEntry }: Declaration): Origin => ({
  type: 'plugin',
  dir,
  manifest: !isEntry && isRecord(node.value) ? node.value : undefined,
  isPersonal: false,
});
