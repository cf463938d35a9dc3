import type { Catalog } from '../catalog';
import { isUsersFolder } from '../dotfiles';
import type { JsonFile } from '../json-file';
import { folderOf, joinPath, type Home } from '../../claude/layout';

/** Where a hook or an MCP server is declared, which decides what its paths and variables mean. */
export interface Origin {
  type: 'plugin' | 'project' | 'user';
  /** The plugin's root or the project's. Undefined if that is not in the repository. */
  dir: string | undefined;
  /** The plugin's manifest, if it has one here. */
  manifest?: Record<string, unknown>;
  /** Only its author's machine reads it. */
  isPersonal: boolean;
}

export function originOfHome({ type, dir, manifest }: Home, isPersonal = false): Origin {
  if (type === 'plugin') return { type, dir, manifest, isPersonal };
  return type === 'user'
    ? { type, dir: undefined, isPersonal: true }
    : { type, dir: folderOf(dir), isPersonal };
}

/** A plugin needs no manifest, so a folder without one is known by its components. */
export const holdsComponents = ({ tree }: Catalog, dir: string): boolean =>
  ['skills', 'agents', 'commands'].some((name) =>
    [...tree.list(joinPath(dir, name)).keys()].some(
      (child) => child.endsWith('.md') || tree.exists(joinPath(dir, name, child, 'SKILL.md')),
    ),
  );

export function originOf({ path, home, source }: JsonFile, catalog: Catalog): Origin {
  if (isUsersFolder(home, catalog.tree)) return { type: 'user', dir: undefined, isPersonal: true };
  if (home) return originOfHome(home, path.endsWith('.local.json'));
  const dir = folderOf(path.replace(/hooks\/hooks\.json$/, 'hooks.json'));
  const isPlugin =
    (holdsComponents(catalog, dir) || catalog.tree.exists(joinPath(dir, 'hooks/hooks.json'))) &&
    (source.text.includes('CLAUDE_PLUGIN_') || !source.text.includes('"mcpServers"'));
  return { type: isPlugin ? 'plugin' : 'project', dir, isPersonal: catalog.gitignore.ignores(path) };
}

/** The variable that stands for `dir`. */
export const rootVariableOf = ({ type }: Origin): string =>
  type === 'plugin' ? 'CLAUDE_PLUGIN_ROOT' : 'CLAUDE_PROJECT_DIR';
