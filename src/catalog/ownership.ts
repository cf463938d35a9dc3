// Tells the files that a command may rewrite from those that it only happens to see.
import { homedir } from 'node:os';
import { isAbsolute, relative } from 'node:path';
import { folderOf } from '../claude/layout';
import { userFolder } from '../claude/settings/user-setup';
import { matcherFor } from '../config/patterns';
import { isInside, realPathOf, withSlashes } from '../platform/paths';
import { isReadOnly } from '../platform/write';
import type { Catalog } from './catalog';
import type { Tree } from './tree';

const INSTALLED =
  /(^|\/)(node_modules|site-packages|\.(vscode|cursor|windsurf|positron|kiro|trae|antigravity)[\w-]*\/extensions)\//;

/** The folders of a home folder in which programs keep their own files. */
const PROGRAM_FOLDER = /^(\.[^/]+|Library|AppData|Applications|snap)\//;

const routeFrom = (folder: string, file: string): string =>
  isInside(folder, file) ? withSlashes(relative(folder, file)) : '';

/** Whether a file lies among Claude Code's copies of plugins and marketplaces, which an update replaces. */
export function isInstalledCopy(file: string): boolean {
  const real = realPathOf(file);
  return (
    /^plugins\/(cache|marketplaces)\//.test(routeFrom(userFolder(), real)) ||
    /\/\.claude\/plugins\/(cache|marketplaces)\//.test(withSlashes(real))
  );
}

/** The top of a clone or a submodule below the root that holds the file. The user's own folder may well be one. */
function repositoryBelowRoot(tree: Tree, path: string): string | undefined {
  const folder = folderOf(path);
  if (folder === '' || tree.absolute(folder) === userFolder()) return undefined;
  return tree.list(folder).has('.git') ? folder : repositoryBelowRoot(tree, folder);
}

/** Whether a walk that began at or above the home folder has come upon some program's file. */
function isProgramFile(root: string, file: string): boolean {
  const home = realPathOf(homedir());
  return isInside(root, home) && PROGRAM_FOLDER.test(routeFrom(home, file)) && !isInside(userFolder(), file);
}

/** Whose a file below the root is, if it is not the project's: an installed plugin's or program's, or another repository's. */
export function otherOwnerOf({ root, tree }: Catalog, path: string): string | undefined {
  const file = realPathOf(tree.absolute(path));
  const real = tree.pathOf(file);
  if (isInstalledCopy(file)) return 'an installed plugin, whose next update would undo the change';
  if (isAbsolute(real)) return undefined;
  if (INSTALLED.test(real) || isProgramFile(root, file)) return 'an installed program';
  const repository = repositoryBelowRoot(tree, real);
  return repository && `the repository ${repository}; run the command there`;
}

/** Why a command that rewrites many files leaves this one alone, if it does. A link is judged by its target too. */
export function reasonToSpare(catalog: Catalog, path: string): string | undefined {
  const { tree, config } = catalog;
  const [owner, real] = [otherOwnerOf(catalog, path), tree.realPathOf(path)];
  if (owner !== undefined) return `it belongs to ${owner}`;
  if (isAbsolute(path) || isAbsolute(real)) return 'it lies outside the project';
  if (!config.selects(path) || (real !== path && matcherFor(config.settings.exclude)(real)))
    return 'the configuration excludes it';
  return isReadOnly(tree.absolute(path)) ? 'it is read-only' : undefined;
}
