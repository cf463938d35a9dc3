// Chooses the files of a folder that may be handed to other people.
import { readFileSync } from 'node:fs';
import { Gitignore } from '../catalog/gitignore';
import type { Tree } from '../catalog/tree';
import { walk } from '../catalog/walk';
import { below, isAtOrBelow, folderOf, joinPath, nameOf } from '../claude/layout';
import { causeOf, Failure } from '../platform/failure';
import { realPathOf } from '../platform/paths';
import { compareText } from '../platform/text';

export interface LeftOut {
  path: string;
  reason: string;
}

export interface Bundle {
  /** Sorted. A link within the folder counts as the file that it leads to. */
  files: string[];
  leftOut: LeftOut[];
}

const PERSONAL =
  /(^|\/)([^/]*\.local(\.[^/]*)?|\.envrc|\.env(?!\.(example|sample|template)$)(\.[^/]*)?)(\/|$)/i;
const CLUTTER = /(^|\/)(\.git|\.DS_Store|Thumbs\.db|__pycache__)(\/|$)/;

/** Whether the path is one that by convention holds one person's settings or secrets. */
export const isPersonal = (path: string): boolean => PERSONAL.test(path);

/** @param boundary the folder that links may not leave: `folder`, or one above it */
export function bundleOf(tree: Tree, folder: string, boundary = folder): Bundle {
  const leftOut: LeftOut[] = [];
  const gitignore = new Gitignore(tree, true);
  const realOf = (path: string): string => tree.pathOf(realPathOf(tree.absolute(path)));
  const [realFolder, realBoundary] = [realOf(folder), realOf(boundary)];

  /** Git may ignore `folder` itself, which was asked for by name. */
  const isIgnored = (path: string, isFolder: boolean): boolean =>
    !isAtOrBelow(path, realFolder) &&
    path !== '' &&
    (isIgnored(folderOf(path), true) || gitignore.skips(path, isFolder));

  function reasonAgainst(path: string, isFolder: boolean): string | undefined {
    const route = below(folder, path) ?? nameOf(path);
    if (isPersonal(route)) return 'personal';
    if (gitignore.skips(path, isFolder)) return 'ignored by git';
    if (!tree.exists(path)) return 'not a file';
    if (!tree.list(folderOf(path)).get(nameOf(path))?.isLink) return undefined;
    // A link must not bring in what would be left out under its own name.
    const real = realOf(path);
    const target = tree.mayRead(path) ? below(realBoundary, real) : undefined;
    if (target === undefined) return 'a link that leaves the folder';
    const isHeld = isPersonal(target) || CLUTTER.test(target) || isIgnored(real, isFolder);
    return isHeld ? 'a link to something that is left out' : undefined;
  }

  function skips(path: string, isFolder: boolean): boolean {
    if (CLUTTER.test(nameOf(path))) return true;
    const reason = reasonAgainst(path, isFolder);
    if (reason !== undefined) leftOut.push({ path, reason });
    return reason !== undefined;
  }

  const files = walk(tree, folder, { wants: () => true, skips }).map(({ path }) => path);
  for (const [path, cause] of tree.unlisted) {
    if (isAtOrBelow(folder, path))
      throw new Failure(`cannot list ${path}: ${cause}. Make it readable, or have git ignore it.`);
  }
  const modules = joinPath(folder, 'node_modules');
  if (tree.exists(modules)) leftOut.push({ path: modules, reason: 'installed packages' });
  return { files: files.sort(compareText), leftOut: leftOut.sort((a, b) => compareText(a.path, b.path)) };
}

/** A file as it is copied: bytes, which need not be text. */
export function readBundled(tree: Tree, path: string): { content: Buffer; executable: boolean } {
  try {
    const content = readFileSync(tree.absolute(path));
    // Only the owner's bit is the same under every umask, and Windows has none.
    const executable =
      process.platform === 'win32'
        ? content.toString('latin1', 0, 2) === '#!'
        : ((tree.stats(path)?.mode ?? 0) & 0o100) !== 0;
    return { content, executable };
  } catch (error) {
    throw new Failure(`cannot read ${path}: ${causeOf(error)}.`, { cause: error });
  }
}
