// The Markdown files of a skill, as they lead to each other.
import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { below, folderOf, joinPath, nameOf } from '../../../claude/layout';
import { matchesIn } from '../../../platform/text';

/** A name that ends in `.md`, found from its end, as that is cheap to look for. */
const MARKDOWN_PATH = /\.md(?![\w.]\w)\b(?<=([\w./-]{1,200})\.md)/g;

const NOT_A_REFERENCE = /^(SKILL|README|CHANGELOG|LICENSE)\.md$/;

interface Reference {
  path: string;
  /** Where it is named. */
  at: number;
}

/** Each place where a file of a skill names another, by link or not, in prose or in code. */
function referencesIn(entry: Entry, skill: string, { tree }: Catalog): Reference[] {
  const isBundled = (file: string): boolean =>
    below(skill, file) !== undefined && !file.startsWith('../') && tree.typeOf(file) === 'file';
  const references: Reference[] = [];
  for (const { index, 1: stem = '' } of matchesIn(entry.source.text, MARKDOWN_PATH)) {
    const path = [folderOf(entry.path), skill]
      .map((folder) => joinPath(folder, `${stem.replace(/^\.?\//, '')}.md`))
      .find(isBundled);
    if (path === undefined || path === entry.path || NOT_A_REFERENCE.test(nameOf(path))) continue;
    references.push({ path, at: index - stem.length });
  }
  return references;
}

/** The files that a SKILL.md names, each with the first place. */
export function directReferencesOf(entry: Entry, catalog: Catalog): Map<string, number> {
  const direct = new Map<string, number>();
  for (const { path, at } of referencesIn(entry, folderOf(entry.path), catalog)) {
    if (!direct.has(path)) direct.set(path, at);
  }
  return direct;
}

/** The files that a reference file sends its reader to. Only those that pass `test` cost a parse. */
export function onwardFrom(
  path: string,
  skill: string,
  catalog: Catalog,
  test: (file: string) => boolean,
): string[] {
  const entry = catalog.entryAt(path);
  const named = referencesIn(entry, skill, catalog).filter(
    (next) => test(next.path) && markdownOf(entry).isText(next.at),
  );
  return [...new Set(named.map((next) => next.path))];
}
