// The missing files that a body counts on as its own. A user's project has `scripts` and `assets`
// too, so it takes some evidence to call a relative path bundled.
import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { folderOf, joinPath } from '../../../claude/layout';
import { existsFrom, isMissing, isPlaceholder } from '../../markdown/paths';
import { isSupposed, lineAround } from '../../markdown/hedged-wording';
import { commandAt, isInLoneCommand } from './prompt';
import { namesFile, relativePathsOf, type RelativePath } from './relative-paths';
import { targetOf, variablePathsOf } from './variable-paths';
import { matchesIn } from '../../../platform/text';

export interface Claim {
  at: number;
  written: string;
  target: string;
  /** An inline command needs the file, and its failure takes the whole skill with it. */
  aborts?: boolean;
}

const USUAL_FOLDERS = /^(?:scripts|references?|assets|templates|examples|resources)$/;
const SCRIPT = /\.(?:sh|py|[mc]?js)$/;
const SAYS_BUNDLED =
  /\b(?:bundled|(?:in|with|from|of|inside) th(?:is|e) (?:skill|plugin)|skill(?:'s)? (?:folder|directory)|next to this file)/i;
const SAYS_THEIRS = /\b(?:project|repo|repository|codebase|workspace|your)\b/i;
const ORDERS =
  /\b(?:run|execute|read|see|use|load|follow|copy|from|in|using|with)\b[^.]{0,40}$|^\s*[-*|] +[`*]+$/i;

/** A command that is the file itself, or that runs or prints it. */
const NEEDS_THE_FILE = /`(?:(?:ba)?sh|node|python3?|cat)? ?"?$/;
const IN_CLAUDE_FOLDER = /^(?:\.\/)?\.claude\/(?:skills|scripts|hooks|agents|commands)\//;
/** The file names in Anthropic's guide to skills, which authors copy without the files. */
const FROM_THE_GUIDE = /^(?:REFERENCE|EXAMPLES|FORMS)\./;
const BARE_FILE_NAME = /`[\w-]{1,60}\.\w{1,5}`|(?:REFERENCE|EXAMPLES|FORMS)\.md/g;

function* byVariable(entry: Entry, catalog: Catalog): Generator<Claim> {
  for (const path of variablePathsOf(entry)) {
    const { start: at, written, variable, route, hasBraces } = path;
    // Any other file of the project may be made later.
    const isOwn = variable !== 'CLAUDE_PROJECT_DIR' || SCRIPT.test(route);
    const target = isOwn && !isPlaceholder(route) ? targetOf(path, entry, catalog) : undefined;
    if (target === undefined || !isMissing(catalog, target)) continue;
    const [before] = lineAround(entry.source.text, at);
    yield {
      at,
      written,
      target,
      aborts: hasBraces && NEEDS_THE_FILE.test(before) && isInLoneCommand(entry, at),
    };
  }
}

/** Whether a path leads nowhere from any folder that Claude would try. */
function isLost({ path, home }: Entry, catalog: Catalog, written: string): boolean {
  const bases = [folderOf(path), home?.dir ?? '', folderOf(home?.dir ?? ''), ''];
  return [...new Set(bases)].every((base) => isMissing(catalog, joinPath(base, written)));
}

/** As in "the `pdf` skill's `references/forms.md`". */
function isAnotherSkills({ path, source }: Entry, { tree }: Catalog, { at, written }: RelativePath): boolean {
  const words = source.text.slice(Math.max(0, at - 200), at + written.length + 60).match(/[\w-]+/g) ?? [];
  const shelf = folderOf(folderOf(path));
  return words.some((word) => tree.list(shelf).has(word) && existsFrom(tree, joinPath(shelf, word), written));
}

const hasOwnFolder = ({ kind, path }: Entry, { tree }: Catalog, folder: string): boolean =>
  kind === 'skill' && tree.list(folderOf(path)).has(folder);

/** Whether a path is meant as the entry's own file, and not as one in the user's project. */
function isMeantAsBundled(entry: Entry, catalog: Catalog, { at, folder, written }: RelativePath): boolean {
  const inProject = entry.home?.type === 'project';
  if (folder === '.claude') return inProject && IN_CLAUDE_FOLDER.test(written);
  const [before, after] = lineAround(entry.source.text, at);
  if (SAYS_BUNDLED.test(before + after) || (inProject && commandAt(entry, at))) return true;
  if (entry.kind !== 'skill' || SAYS_THEIRS.test(before + after.slice(0, written.length + 30))) return false;
  if (inProject || hasOwnFolder(entry, catalog, folder) || folder.startsWith('reference')) return true;
  return (ORDERS.test(before) || isSupposed(entry.source.text, at)) && markdownOf(entry).isText(at);
}

/** The folder that a bundled path starts from. */
function baseOf({ kind, path, home }: Entry, { folder }: RelativePath): string {
  if (folder === '.claude') return folderOf(home?.dir ?? '');
  return kind === 'skill' ? folderOf(path) : (home?.dir ?? '');
}

function* byRelativePath(entry: Entry, catalog: Catalog): Generator<Claim> {
  for (const path of relativePathsOf(entry)) {
    const { at, written, folder } = path;
    const mayBeBundled =
      USUAL_FOLDERS.test(folder) || folder === '.claude' || hasOwnFolder(entry, catalog, folder);
    if (!mayBeBundled || !namesFile(path) || !isLost(entry, catalog, written)) continue;
    if (!isMeantAsBundled(entry, catalog, path) || isAnotherSkills(entry, catalog, path)) continue;
    yield { at, written, target: joinPath(baseOf(entry, path), written) };
  }
}

/** A name with no folder: one from the guide, or any that the words around it call bundled. */
function* byFileName(entry: Entry, catalog: Catalog): Generator<Claim> {
  const { tree } = catalog;
  const skill = folderOf(entry.path);
  for (const { index: at, 0: match } of matchesIn(entry.source.text, BARE_FILE_NAME)) {
    const written = match.replaceAll('`', '');
    const [before, after] = lineAround(entry.source.text, at);
    const isCalledBundled = SAYS_BUNDLED.test(before.slice(-30) + after.slice(0, match.length + 30));
    const isCopied = FROM_THE_GUIDE.test(written) && /\b(?:see|read|in) $/i.test(before);
    if (!isCalledBundled && !isCopied) continue;
    if (!namesFile({ written }) || !isLost(entry, catalog, written)) continue;
    const liesDeeper = [...tree.list(skill).keys()].some((name) =>
      existsFrom(tree, joinPath(skill, name), written),
    );
    if (!liesDeeper) yield { at, written, target: joinPath(skill, written) };
  }
}

export const brokenClaimsOf = (entry: Entry, catalog: Catalog): Claim[] => [
  ...byVariable(entry, catalog),
  ...byRelativePath(entry, catalog),
  ...(entry.kind === 'skill' ? byFileName(entry, catalog) : []),
];
