// The files that instructions bring in with `@path`.
import {
  AGENTS_FILES,
  CLAUDE_FILES,
  isSkippedType,
  MAX_IMPORT_HOPS,
  mentionsIn,
  type Mention,
} from '../claude/imports';
import { folderOf, joinPath, leavesRoot } from '../claude/layout';
import { memo } from '../platform/values';
import { isMarkdown, type Catalog } from './catalog';
import type { Entry } from './entry';
import { markdownOf } from './markdown/markdown';
import type { Tree } from './tree';

const mentions = new WeakMap<Entry, Mention[]>();
export const mentionsOf = (entry: Entry): Mention[] =>
  memo(mentions, entry, () => mentionsIn(entry.source.text));

/** Where an import leads; undefined if that is outside the project. */
export function importTarget(entry: Entry, path: string): string | undefined {
  const target = /^[~/]/.test(path) ? undefined : joinPath(folderOf(entry.path), path);
  return target === undefined || leavesRoot(target) ? undefined : target;
}

export interface Import {
  mention: Mention;
  target: string;
}

/**
 * The imports of a file that the client follows.
 * @param targetOf by default only those that stay in the project
 */
export function importsOf(entry: Entry, catalog: Catalog, targetOf = importTarget): Import[] {
  return mentionsOf(entry).flatMap((mention) => {
    const target = mention.ignored ? undefined : targetOf(entry, mention.path);
    const isFile = target !== undefined && catalog.tree.typeOf(target) === 'file' && !isSkippedType(target);
    return isFile && markdownOf(entry).isProse(mention.start) ? [{ mention, target }] : [];
  });
}

/** Each file that the starting files bring in, with the shortest chain of imports that ends in it. */
export function chainsFrom(catalog: Catalog, starts: string[]): Map<string, string[]> {
  const chains = new Map(starts.map((path) => [path, [path]]));
  for (const [path, chain] of chains) {
    if (chain.length > MAX_IMPORT_HOPS || !isMarkdown(path)) continue;
    for (const { target } of importsOf(catalog.entryAt(path), catalog)) {
      if (!chains.has(target)) chains.set(target, [...chain, target]);
    }
  }
  return chains;
}

/** A file that we may not read is taken to. */
export function saysAnything(tree: Tree, path: string): boolean {
  const { text, unreadable } = tree.read(path);
  return tree.exists(path) && (unreadable !== undefined || text.trim() !== '');
}

/** The instruction files that the client takes from a folder. AGENTS.md only stands in for a missing CLAUDE.md. */
export function instructionsIn({ tree }: Catalog, folder: string): string[] {
  const present = (names: string[]): string[] =>
    names.map((name) => joinPath(folder, name)).filter(tree.exists);
  const main = present(CLAUDE_FILES);
  return main.some((path) => saysAnything(tree, path)) ? main : [...main, ...present(AGENTS_FILES)];
}

const sessions = new WeakMap<Catalog, Map<string, string[]>>();

/** The chains of a session that starts in the root. */
export const sessionChains = (catalog: Catalog): Map<string, string[]> =>
  memo(sessions, catalog, () => {
    const rules = [...catalog.tree.list('.claude/rules').keys()].map((name) =>
      joinPath('.claude/rules', name),
    );
    return chainsFrom(catalog, [...instructionsIn(catalog, ''), ...rules.filter(isMarkdown)]);
  });
