// What Claude did between two surveys.
import type { Catalog } from '../../catalog/catalog';
import { joinPath, nameOf } from '../../claude/layout';
import type { ToolRun } from '../../claude/transcripts/tool-runs';
import { changeTimeOf } from '../../platform/change-time';
import { removedFile, wroteFile } from './blame';
import type { Inherited } from './inherited';
import type { Survey } from './survey';

export interface Change {
  /** The project as it is now. */
  catalog: Catalog;
  before: Survey;
  after: Survey;
  runs: ToolRun[];
}

interface Work {
  /** The files to check, each with the path that it had before. */
  suspects: Map<string, string>;
  /** An overlay that takes Claude's changes back, and no one else's. */
  undo: Map<string, string | null>;
}

/** The files and folders that have gone from a folder that is still there. A folder ends in a slash. */
function removals({ catalog: { tree }, before }: Change): string[] {
  const stamps = new Map(before.stamps);
  return before.listings.flatMap(([folder, names]) => {
    if ([0, stamps.get(folder)].includes(changeTimeOf(tree.absolute(folder)))) return [];
    const gone = names.filter((name) => !tree.list(folder).has(name.replace(/\/$/, '')));
    return gone.map((name) => (folder === '' ? name : `${folder}/${name}`));
  });
}

export function workOf(change: Change, inherited: () => Inherited): Work {
  const { catalog, before, after, runs } = change;
  const [texts, listings] = [new Map(before.texts), new Map(before.listings)];
  const filesAt = (path: string): string[] =>
    path.endsWith('/')
      ? [...(listings.get(path.slice(0, -1)) ?? []), '.keep'].flatMap((name) => filesAt(path + name))
      : [path];
  const work: Work = { suspects: new Map(), undo: new Map() };
  const formerPaths = new Map<string, string>();

  for (const removal of removals(change)) {
    const [path, files] = [joinPath(removal), filesAt(removal)];
    const spellings = new Set([nameOf(path), nameOf(path).replaceAll(' ', '%20')]);
    const naming = after.texts.filter(([, text]) => [...spellings].some((name) => text.includes(name)));
    if (naming.length === 0 && !files.some((file) => texts.has(file))) continue;
    if (!removedFile(runs, catalog.tree.absolute(path)) || inherited().dropped(path)) continue;
    for (const [file] of naming) work.suspects.set(file, file);
    for (const file of files) {
      const text = texts.get(file);
      work.undo.set(file, text ?? '');
      if (text !== undefined) formerPaths.set(text, file);
    }
  }

  for (const [path, text] of after.texts) {
    const old = texts.get(path);
    if (text === old) continue;
    const formerPath = old === undefined ? formerPaths.get(text) : undefined;
    if (formerPath === undefined && !wroteFile(runs, catalog.tree.absolute(path), catalog.root)) continue;
    work.suspects.set(path, formerPath ?? path);
    work.undo.set(path, old ?? null);
  }
  return work;
}
