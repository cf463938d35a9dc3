import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { folderOf, isAtOrBelow, joinPath, nameOf } from '../../../claude/layout';
import { matchesIn } from '../../../platform/text';
import { groupBy } from '../../../platform/values';
import { isMissing, isPlaceholder, MAX_PLACES, respelled } from '../../markdown/paths';
import type { Context, Problem, Rule } from '../../rule';
import { filesByName } from '../../markdown/files-by-name';
import { quoted } from '../../wording';
import { isCommand, isDenied, mayBeSupposed, subjectFolderOf } from './repository';

const FOLDERS = String.raw`(?:\.?\w[\w.-]*/)+`;
const FILE = String.raw`\.?[\w-][\w.-]*\.[a-z]\w{0,7}`;
/** A file or a folder within a folder, alone in backticks. A link's text is left to its link. */
const CITED = String.raw`(?<![\`[])\`(?:\./)?(${FOLDERS}(?:${FILE}|[\w-]+/))(?::\d[\d-]*)?\`(?![\`\]])`;
/** A script at the start of a command. */
const RUN = String.raw`(?<=^|\`)(?:(?:bash|sh|node|python3?|uv run|(?:npx )?tsx) (?:\./)?|\./)(${FOLDERS}${FILE})(?=[\s\`])`;
/** What tools make, and names such as `plan_vN.html`. */
const NOT_KEPT =
  /(^|\/)(node_modules|dist|build|out|target|tmp|logs?|\.?venv|\.git|\.env[^/]*)(\/|$)|[_/-]v?[NX]\b/;
/** A file this much deeper has not moved: its path was shortened, as those of Java's packages are. */
const STEPS_LEFT_OUT = 5;
/** A line this long tells a story, in which a path may well be an old one. */
const LONGEST_LINE = 400;

const depthOf = (path: string): number => path.split('/').length;

const sharesFolder = (a: string, b: string): boolean =>
  folderOf(a)
    .split('/')
    .some((step) => folderOf(b).split('/').includes(step));

/** A submodule that is not checked out is an empty folder, or none. */
const submodulesOf = ({ tree }: Catalog): string[] =>
  tree.exists('.gitmodules')
    ? matchesIn(tree.read('.gitmodules').text, /^\s*path = (.*\S)/gm).map(([, path = '']) => path)
    : [];

function isAbsent(written: string, bases: string[], catalog: Catalog): boolean {
  return bases
    .map((base) => joinPath(base, written))
    .every(
      (target) =>
        isMissing(catalog, target) &&
        !(written.endsWith('/') && catalog.gitignore.ignores(`${target}/a`)) &&
        !submodulesOf(catalog).some((folder) => isAtOrBelow(folder, target)),
    );
}

interface Verdict {
  /** What shows that the file was once here. */
  trace?: 'name' | 'folder';
  help: string;
}

/**
 * Undefined for a path that may be there, or may never have been meant to be.
 * @param isTentative the text may speak of something that is yet to be made
 */
function verdictOn(
  written: string,
  bases: string[],
  isTentative: boolean,
  catalog: Catalog,
): Verdict | undefined {
  const files = isAbsent(written, bases, catalog) ? filesByName(catalog) : undefined;
  if (!files) return undefined;
  const [spelling] = bases.flatMap((base) => respelled(catalog.tree, joinPath(base, written)) ?? []);
  if (spelling !== undefined) return { trace: 'name', help: `did you mean ${quoted(spelling)}?` };
  const isFolder = written.endsWith('/');
  const namesakes = files.get(nameOf(written)) ?? [];
  // Paths are often given from a package's folder.
  if ((isFolder ? [...files.values()].flat() : namesakes).some((path) => path.includes(`/${written}`)))
    return undefined;
  const [moved, ...others] = namesakes.filter((path) => sharesFolder(path, written));
  if (moved !== undefined && others.length === 0)
    return depthOf(moved) - depthOf(written) >= STEPS_LEFT_OUT
      ? undefined
      : { trace: 'name', help: `did it move to ${quoted(moved)}?` };
  const hasFolder = (route: string): boolean =>
    bases.some((base) => catalog.tree.typeOf(joinPath(base, route)) === 'folder');
  // A path that starts nowhere here is another repository's.
  if (isTentative || !hasFolder(written.replace(/\/.*/, ''))) return undefined;
  const hasTrace = !isFolder && hasFolder(folderOf(written)) && folderOf(written) !== '.claude';
  return { trace: hasTrace ? 'folder' : undefined, help: 'correct the path, or remove the mention' };
}

function problemsIn(entry: Entry, folder: string, { catalog, wantsAdvice }: Context): Problem[] {
  const { text, lines } = entry.source;
  const bases = [...new Set([folder, '', folderOf(entry.path)])];
  // Rules and nested files are often copied from a kit, with paths that were never this repository's.
  // A plugin's or a marketplace's instructions also speak of its users' projects.
  const isOwnWork = entry.kind === 'instructions' && folder === '' && !catalog.tree.exists('.claude-plugin');
  const mentions = matchesIn(text, new RegExp(`${CITED}|${RUN}`, 'gm')).slice(0, MAX_PLACES);
  return [...groupBy(mentions, ([, cited, run = '']) => cited ?? run)].flatMap(([written, [first]]) => {
    if (!first || isPlaceholder(written) || NOT_KEPT.test(written) || (written.endsWith('/') && !wantsAdvice))
      return [];
    const { index: at, 1: cited } = first;
    if (isDenied(text, at) || lines.at(lines.positionOf(at).line).length > LONGEST_LINE) return [];
    const verdict = verdictOn(written, bases, mayBeSupposed(text, at), catalog);
    if (!verdict || !(cited === undefined ? isCommand(entry, at, catalog) : markdownOf(entry).isText(at)))
      return [];
    const { trace, help } = verdict;
    return {
      severity: trace === 'name' || (trace === 'folder' && isOwnWork) ? 'warning' : 'info',
      help,
      at,
      message: `The path ${quoted(written)} does not exist, so this instruction leads nowhere.`,
    };
  });
}

export const stalePath: Rule = {
  id: 'stale-path',
  severity: 'warning',
  summary: 'An instruction file or a rule names a file or a folder of the repository that has moved or gone.',
  example: () => ({
    given: { 'src/http/routes.ts': 'export {};\n' },
    wrong: { 'CLAUDE.md': 'The routes are in `src/routes.ts`.\n' },
    right: { 'CLAUDE.md': 'The routes are in `src/http/routes.ts`.\n' },
  }),
  markdown(entry, context) {
    const { catalog, policy, report } = context;
    const folder = subjectFolderOf(entry, catalog);
    if (folder === undefined || policy.enabled.get('unresolved-backtick-path')) return;
    problemsIn(entry, folder, context).forEach(report);
  },
};
