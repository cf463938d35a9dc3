// The files that a session's instructions import, for the rules about `@path`.
import { isMarkdown, type Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { isSkippedType, MAX_IMPORT_HOPS, mentionsIn, type Mention } from '../../../claude/imports';
import { folderOf, joinPath } from '../../../claude/layout';
import { memo } from '../../../platform/values';
import { isSpecimen, resolveFrom } from '../../markdown/paths';
import { lineAround } from '../../markdown/hedged-wording';

const STARTING_FILES = ['CLAUDE.md', '.claude/CLAUDE.md', 'CLAUDE.local.md', 'AGENTS.md'];

const mentions = new WeakMap<Entry, Mention[]>();
export const mentionsOf = (entry: Entry): Mention[] =>
  memo(mentions, entry, () => mentionsIn(entry.source.text));

export const isMemoryFile = ({ kind }: Entry): boolean => kind === 'instructions' || kind === 'rule';

/** Where an import leads; undefined if that is outside the project. */
export const importTarget = (entry: Entry, path: string): string | undefined =>
  /^[~/]/.test(path) ? undefined : resolveFrom(folderOf(entry.path), path);

/** Whether a mention has its line to itself, but for a bullet. */
export function standsAlone({ source }: Entry, { start, end }: Mention): boolean {
  const [before] = lineAround(source.text, start);
  const [, after] = lineAround(source.text, end);
  return /^[\s*+-]*@$/.test(before) && after.trim() === '';
}

export interface Import {
  mention: Mention;
  target: string;
}

/** The imports of a file that the client follows. */
export function importsOf(entry: Entry, catalog: Catalog): Import[] {
  return mentionsOf(entry).flatMap((mention) => {
    const target = mention.ignored ? undefined : importTarget(entry, mention.path);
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

const sessions = new WeakMap<Catalog, Map<string, string[]>>();

/** The same for a session that starts in the root. */
export const sessionChains = (catalog: Catalog): Map<string, string[]> =>
  memo(sessions, catalog, () => {
    const rules = [...catalog.tree.list('.claude/rules').keys()].map((name) =>
      joinPath('.claude/rules', name),
    );
    return chainsFrom(catalog, [...STARTING_FILES, ...rules.filter(isMarkdown)].filter(catalog.tree.exists));
  });

/** Whether the client reads a file's `@path` as an import: it does in instructions, and in what they import. */
export const readsImports = (entry: Entry, catalog: Catalog): boolean =>
  entry.source.text.includes('@') &&
  (isMemoryFile(entry) ? !isSpecimen(catalog, entry.path) : sessionChains(catalog).has(entry.path));
