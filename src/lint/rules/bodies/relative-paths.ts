import type { Entry } from '../../../catalog/entry';
import type { Tree } from '../../../catalog/tree';
import { hasFileType } from '../../../claude/imports';
import { joinPath } from '../../../claude/layout';
import { memo } from '../../../platform/values';
import { isPlaceholder } from '../../markdown/paths';
import { matchesIn } from '../../../platform/text';

/** A path such as `scripts/run.sh`, in prose or in code. */
export interface RelativePath {
  at: number;
  written: string;
  /** Its first folder. */
  folder: string;
}

/** It is found from its first slash, as that is cheap to look for. A link's target and a module's name are left out. */
const PATH =
  /[/\\](?=[\w./\\-]{1,200}\.[a-z])(?<=(?:^|[\s`"'(*])(?<!\]\(|\]: |from ["'])((?:\.\/)?\.?[\w-]{1,40}).)[\w./\\-]{1,200}/g;

function findPaths({ source }: Entry): RelativePath[] {
  return matchesIn(source.text, PATH).map(({ index, 0: rest, 1: lead = '' }) => ({
    at: index - lead.length,
    written: lead + rest.replace(/\.+$/, ''),
    folder: lead.replace('./', ''),
  }));
}

const paths = new WeakMap<Entry, RelativePath[]>();

/** All that is shaped like a path. Pick by `folder` first, then ask `namesFile`. */
export const relativePathsOf = (entry: Entry): RelativePath[] => memo(paths, entry, () => findPaths(entry));

export const namesFile = ({ written }: { written: string }): boolean =>
  hasFileType(written) && !isPlaceholder(written);

/** The file that a relative path names from a folder above this one. */
export function foundAbove(tree: Tree, folder: string, written: string): string | undefined {
  const steps = folder.split('/');
  return steps.map((_, up) => joinPath(...steps.slice(0, -1 - up), written)).find(tree.exists);
}

/** The file that a path names from a folder one or two below this one. */
export function foundBelow(tree: Tree, folder: string, written: string): string | undefined {
  const foldersIn = (parent: string): string[] =>
    [...tree.list(parent)].flatMap(([name, { type }]) => (type === 'folder' ? [joinPath(parent, name)] : []));
  const bases = foldersIn(folder).flatMap((child) => [child, ...foldersIn(child)]);
  return bases.map((base) => joinPath(base, written)).find(tree.exists);
}
