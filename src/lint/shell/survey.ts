// Records the files that Claude Code reads and what they point to, so that a change made unseen can be judged.
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { isMarkdown, type Catalog } from '../../catalog/catalog';
import type { Tree } from '../../catalog/tree';
import { walk } from '../../catalog/walk';
import { folderOf, joinPath, leavesRoot, nameOf } from '../../claude/layout';
import { userFolder } from '../../claude/settings/user-setup';
import { isInside } from '../../platform/paths';
import { memo } from '../../platform/values';

/** A file or folder that is named in a surveyed file. */
interface Target {
  isFolder: boolean;
  namedIn: string[];
}

/** Each list pairs paths with values. */
export interface Survey {
  /** When each folder, file and target last changed; 0 if it is missing. */
  stamps: [string, number][];
  texts: [string, string][];
  targets: [string, Target][];
}

/** Other folders are searched for a `.claude`, a plugin or a CLAUDE.md, nearest the root first, until one of these is spent. */
const MOST_FOLDERS = 500;
const MOST_NAMES = 20_000;

const LARGEST_TEXT = 256 * 1024;
const COMPONENT_FOLDER = /(^|\/)(skills?|agents?|commands?)(\/|$)/i;
const PATH_LIKE = /\]\(<?([^()<>#\n]+)|[\w.%@/-]{1,200}/g;

/** Unlike the time of modification, this one also moves with a rename, and cannot be set. */
export function stampOf(file: string): number {
  try {
    return statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
  } catch {
    return 0;
  }
}

function isReadByClaude(catalog: Catalog, path: string): boolean {
  if (!isMarkdown(path)) return catalog.jsonFileAt(path) !== undefined;
  const { kind, home } = catalog.placementOf(path);
  const isNearOne = home !== undefined && COMPONENT_FOLDER.test(path);
  return (
    kind !== 'doc' ||
    isNearOne ||
    /^claude\.md$/i.test(nameOf(path)) ||
    catalog.skillFolderOf(path) !== undefined
  );
}

/** Asks step by step, since listing a folder that is not there costs an exception. */
const exists = (tree: Tree, path: string): boolean =>
  path === '' ||
  (exists(tree, folderOf(path)) && tree.typeOf(folderOf(path)) === 'folder' && tree.exists(path));

/** Whatever exists and is named in the text, from any folder that a link, an import or a script may start in. */
function targetsOf(catalog: Catalog, path: string, text: string): Set<string> {
  const home = catalog.homeOf(path)?.dir ?? '';
  const bases = new Set([folderOf(path), catalog.skillFolderOf(path) ?? '', home, folderOf(home), '']);
  const words = new Set<string>();
  text.replace(PATH_LIKE, (word, link?: string) => {
    if (link !== undefined || /[./]\w/.test(word)) words.add(link?.replace(/\s+["'].*/, '') ?? word);
    return '';
  });
  const targets = new Set<string>();
  for (const word of words) {
    const route = word.replaceAll('%20', ' ').replace(/^(@|[A-Z_]+_(DIR|ROOT)\b)?\/*|\.+$/g, '');
    for (const base of bases) {
      const target = joinPath(base, route);
      if (target !== '' && !leavesRoot(target) && exists(catalog.tree, target)) targets.add(target);
    }
  }
  return targets;
}

/**
 * @param places files and folders that are taken whole
 * @param searches whether to look for more from the root down
 */
export function takeSurvey(catalog: Catalog, places: string[], searches: boolean): Survey {
  const { tree, config, gitignore, root } = catalog;
  const stamps = new Map<string, number>();
  const texts = new Map<string, string>();
  const targets = new Map<string, Target>();
  const stamp = (path: string): number => memo(stamps, path, () => stampOf(tree.absolute(path)));

  function add(path: string): void {
    stamp(path);
    const source = tree.read(path);
    if (texts.has(path) || source.unreadable !== undefined || source.text.length > LARGEST_TEXT) return;
    texts.set(path, source.withBom(source.text));
    for (const target of targetsOf(catalog, path, source.text)) {
      stamp(target);
      memo(targets, target, (): Target => ({
        isFolder: tree.typeOf(target) === 'folder',
        namedIn: [],
      })).namedIn.push(path);
    }
  }

  const wants = (path: string): boolean => isReadByClaude(catalog, path) && config.selects(path);
  const isInHome = (folder: string): boolean =>
    COMPONENT_FOLDER.test(folder) && catalog.homeOf(`${folder}/`) !== undefined;
  const queue = searches ? [''] : [];

  /** What the client loads counts even if git ignores it; what a skill's scripts leave behind does not. */
  function take(place: string): void {
    stamp(place);
    const skips = (path: string, isFolder: boolean): boolean => {
      if (!isFolder) return false;
      const isOutput = catalog.skillFolderOf(path) !== undefined && gitignore.skips(path, true);
      if (!isOutput) stamp(path);
      return isOutput;
    };
    for (const { path } of walk(tree, place, { wants, skips })) add(path);
  }

  // Below a home folder lie other people's projects, and folders that macOS asks the user about.
  const goesDeep = !isInside(root, homedir()) && !isInside(root, userFolder());
  let names = 0;
  for (const folder of queue) {
    stamp(folder);
    names += tree.list(folder).size;
    for (const [name, { type, isLink }] of tree.list(folder)) {
      const path = joinPath(folder, name);
      if (type === 'file' && wants(path)) add(path);
      if (type !== 'folder' || !goesDeep || name === 'node_modules') continue;
      if (isInHome(path) || name === '.claude' || name === '.claude-plugin') take(path);
      else if (
        !isLink &&
        !name.startsWith('.') &&
        queue.length < MOST_FOLDERS &&
        !gitignore.skips(path, true)
      )
        queue.push(path);
    }
    if (names > MOST_NAMES) break;
  }
  places.forEach(take);
  return { stamps: [...stamps], texts: [...texts], targets: [...targets] };
}
