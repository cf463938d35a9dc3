// The missing files that a body may count on as its own. A user's project has `scripts` and `assets`
// too, and a text may only give examples, so it takes evidence from structure to be sure.
import type { Catalog } from '../../../catalog/catalog';
import { isUsersFolder } from '../../../catalog/dotfiles';
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { folderOf, joinPath } from '../../../claude/layout';
import { matchesIn } from '../../../platform/text';
import { lineAround } from '../../markdown/hedged-wording';
import { existsFrom, isMissing, isPlaceholder } from '../../markdown/paths';
import { commandAt, isActedOn, isInLoneCommand } from './prompt';
import { foundAbove, foundBelow, namesFile, relativePathsOf, type RelativePath } from './relative-paths';
import { targetOf, variablePathsOf } from './variable-paths';

export interface Claim {
  at: number;
  written: string;
  target: string;
  /** The path is the entry's own, and Claude is sent to it. */
  isSure: boolean;
  /** An inline command needs the file, and its failure takes the whole skill with it. */
  aborts?: boolean;
}

const USUAL_FOLDERS = /^(?:scripts|references?|assets|templates|examples|resources)$/;
const SCRIPT = /\.(?:sh|py|[mc]?[jt]s)$/;
/** A command that is the file itself, or that runs or prints it. */
const NEEDS_THE_FILE = /`(?:(?:ba)?sh|node|python3?|cat)? ?"?$/;
const IN_CLAUDE_FOLDER = /^(?:\.\/)?\.claude\/(?:skills|scripts|hooks|agents|commands)\//;
/** The file names in Anthropic's guide to skills, which authors copy without the files. */
const FROM_THE_GUIDE = /(?<![\w/-])(?:REFERENCE|EXAMPLES|FORMS)\.md/g;
/** What comes before a path in a list of a skill's files: an item's mark, the first or second cell's, or a label. */
const OPENS_ITEM = /^\s*(?:[-*+]|\d+\.|(?:\|[^|]*)?\||(?![*_]\w)[^`|]{1,60}:\**) +[*`]*$/;

/** A text about writing skills or plugins is full of paths that are only examples. */
const teachesAuthoring = ({ body }: Entry): boolean =>
  body.split(/(?<![\w/])SKILL\.md|\bplugin\.json|\bhooks\.json/, 5).length === 5;

function* byVariable(entry: Entry, catalog: Catalog): Generator<Claim> {
  for (const path of variablePathsOf(entry)) {
    const { start: at, written, variable, route, hasBraces } = path;
    // Any other file of the project may be made later.
    const isOwn = variable !== 'CLAUDE_PROJECT_DIR' || SCRIPT.test(route);
    const target = isOwn && !isPlaceholder(route) ? targetOf(path, entry, catalog) : undefined;
    if (target === undefined || !isMissing(catalog, target)) continue;
    const [before] = lineAround(entry.source.text, at);
    const aborts = hasBraces && NEEDS_THE_FILE.test(before) && isInLoneCommand(entry, at);
    // A skill may write its own data, but not its scripts or its instructions.
    const isShipped = (SCRIPT.test(route) || route.endsWith('.md')) && markdownOf(entry).isText(at);
    const isSure = aborts || ((isShipped || isActedOn(entry, at)) && !teachesAuthoring(entry));
    yield { at, written, target, isSure, aborts };
  }
}

/** Whether a path leads nowhere from any folder that Claude would try. */
function isLost({ path, home }: Entry, catalog: Catalog, written: string): boolean {
  const bases = [folderOf(path), home?.dir ?? '', folderOf(home?.dir ?? ''), ''];
  return [...new Set(bases)].every((base) => isMissing(catalog, joinPath(base, written)));
}

/** Whether a skill beside this one has the file. Among many, only those that the text names are asked. */
function isAnotherSkills({ path, source }: Entry, { tree }: Catalog, { at, written }: RelativePath): boolean {
  const words = source.text.slice(Math.max(0, at - 200), at + written.length + 60).match(/[\w-]{3,}/g) ?? [];
  const shelf = folderOf(folderOf(path));
  const names = [...tree.list(shelf).keys()];
  const candidates = names.length <= 50 ? names : words.filter((word) => tree.list(shelf).has(word));
  return candidates.some((name) => existsFrom(tree, joinPath(shelf, name), written));
}

const hasOwnFolder = ({ kind, path }: Entry, { tree }: Catalog, folder: string): boolean =>
  kind === 'skill' && tree.list(folderOf(path)).has(folder);

/** Skills that have no such folder, and all name one path, mean a file of the project that they work on. */
function isCommonGround(entry: Entry, catalog: Catalog, { folder, written }: RelativePath): boolean {
  const { home, path } = entry;
  if (home?.type !== 'plugin' || hasOwnFolder(entry, catalog, folder)) return false;
  if (foundAbove(catalog.tree, folderOf(path), written)) return false;
  return catalog.membersOf(home).some((other) => other.path !== path && other.body.includes(written));
}

function isSurelyOwn(entry: Entry, catalog: Catalog, { at, folder, written }: RelativePath): boolean {
  const markdown = markdownOf(entry);
  const [before, after] = lineAround(entry.source.text, at);
  const isText = markdown.isText(at);
  const isReference =
    written.endsWith('.md') && (folder.startsWith('reference') || hasOwnFolder(entry, catalog, folder));
  if (isReference || folder === '.claude') return isActedOn(entry, at) || (isText && OPENS_ITEM.test(before));
  if (!isActedOn(entry, at)) return false;
  // The skill carries a tree to copy, and speaks of the copy.
  if (entry.kind === 'skill' && foundBelow(catalog.tree, folderOf(entry.path), written)) return false;
  // A project's own skill can mean only this repository, though a block of commands may change folder.
  if (isOfThisProject(entry, catalog))
    return isText || !/\bcd /.test(entry.source.text.slice(markdown.codeBlockAt(at)?.start, at));
  if (/\b(?:project|repo|repository|checkout|codebase|user's|their)\b/i.test(before + after)) return false;
  return isText && (hasOwnFolder(entry, catalog, folder) || /\bbundled\b|this skill/i.test(before + after));
}

const isOfThisProject = ({ home }: Entry, { tree }: Catalog): boolean =>
  home?.type === 'project' && !isUsersFolder(home, tree);

/** The folder that a path starts from, if the path may be a bundled one. */
function baseOf(entry: Entry, catalog: Catalog, { at, folder, written }: RelativePath): string | undefined {
  const { kind, path, home } = entry;
  if (folder === '.claude')
    return IN_CLAUDE_FOLDER.test(written) && isOfThisProject(entry, catalog)
      ? folderOf(home?.dir ?? '')
      : undefined;
  if (!USUAL_FOLDERS.test(folder) && !hasOwnFolder(entry, catalog, folder)) return undefined;
  if (kind === 'skill') return folderOf(path);
  return commandAt(entry, at) && isOfThisProject(entry, catalog) ? home?.dir : undefined;
}

function* byRelativePath(entry: Entry, catalog: Catalog): Generator<Claim> {
  if (entry.kind !== 'skill' && entry.home?.type !== 'project') return;
  for (const path of relativePathsOf(entry)) {
    const { at, written } = path;
    const base = baseOf(entry, catalog, path);
    if (base === undefined || !namesFile(path) || !isLost(entry, catalog, written)) continue;
    if (isAnotherSkills(entry, catalog, path)) continue;
    const isSure =
      isSurelyOwn(entry, catalog, path) && !teachesAuthoring(entry) && !isCommonGround(entry, catalog, path);
    yield { at, written, target: joinPath(base, written), isSure };
  }
}

function* byFileName(entry: Entry, catalog: Catalog): Generator<Claim> {
  for (const { index: at, 0: written } of matchesIn(entry.source.text, FROM_THE_GUIDE)) {
    if (!isActedOn(entry, at) || !isLost(entry, catalog, written)) continue;
    yield { at, written, target: joinPath(folderOf(entry.path), written), isSure: !teachesAuthoring(entry) };
  }
}

export const brokenClaimsOf = (entry: Entry, catalog: Catalog): Claim[] => [
  ...byVariable(entry, catalog),
  ...byRelativePath(entry, catalog),
  ...(entry.kind === 'skill' ? byFileName(entry, catalog) : []),
];
