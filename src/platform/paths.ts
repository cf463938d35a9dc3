import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Failure } from './failure';

/** Printed paths use `/` on every system. */
export const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** The path with a leading `~` spelt out. */
export const withHome = (path: string): string => path.replace(/^~(?=$|[\\/])/, () => homedir());

/** Whether `path` is `folder` or lies below it, going by the names alone. */
export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The path with links followed, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPathOf(parent), basename(path));
  }
}

/** The nearest folder, from `start` upward, that holds `name`. */
export function findUpward(start: string, name: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

/** The folders from `start` up to `root`, nearest first; the root alone if `start` lies outside it. */
export function foldersUpTo(root: string, start: string): string[] {
  return relative(root, start) === '' || !isInside(root, start)
    ? [root]
    : [start, ...foldersUpTo(root, dirname(start))];
}

/** The project's root: the folder given, else the git root, else the working folder. */
export function findRoot(given?: string, cwd = process.cwd()): string {
  if (given === undefined) return realPathOf(findUpward(cwd, '.git') ?? cwd);
  const root = resolve(cwd, given);
  if (!existsSync(root) || !statSync(root).isDirectory()) {
    throw new Failure(`${given} is not a folder. Give --root the project's top folder.`);
  }
  return realPathOf(root);
}
