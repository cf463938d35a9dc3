import type { Catalog } from '../../../catalog/catalog';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { folderOf, joinPath, nameOf } from '../../../claude/layout';
import { matchesIn } from '../../../platform/text';
import { isMissing, isPlaceholder, MAX_PLACES } from '../../markdown/paths';
import type { Problem, Rule } from '../../rule';
import { quoted } from '../../wording';
import { filesByName, isCommand, isDenied, mayBeSupposed, subjectFolderOf } from './repository';

const FOLDERS = String.raw`(?:\.?\w[\w.-]*/)+`;
const FILE = String.raw`\.?[\w-][\w.-]*\.[a-z]\w{0,7}`;
/** A file or a folder within a folder, alone in backticks. A link's text is left to its link. */
const CITED = String.raw`(?<![\`[])\`(?:\./)?(${FOLDERS}(?:${FILE}|[\w-]+/))(?::\d[\d-]*)?\`(?![\`\]])`;
/** A script at the start of a command. */
const RUN = String.raw`(?<=^|\`)(?:(?:bash|sh|node|python3?|uv run|(?:npx )?tsx) (?:\./)?|\./)(${FOLDERS}${FILE})(?=[\s\`])`;
const MADE_BY_TOOLS = /(^|\/)(node_modules|dist|build|out|target|tmp|logs?|\.?venv|\.git|\.env[^/]*)(\/|$)/;
/** A line this long tells a story, in which a path may well be an old one. */
const LONGEST_LINE = 400;

const sharesFolder = (a: string, b: string): boolean =>
  folderOf(a)
    .split('/')
    .some((step) => folderOf(b).split('/').includes(step));

/** @param isTentative the text may speak of something that is yet to be made */
function problemWith(
  written: string,
  bases: string[],
  isTentative: boolean,
  catalog: Catalog,
): Problem | undefined {
  const { tree, gitignore } = catalog;
  const isFolder = written.endsWith('/');
  const targets = bases.map((base) => joinPath(base, written));
  if (targets.some((target) => !isMissing(catalog, target) || (isFolder && gitignore.ignores(`${target}/a`))))
    return undefined;
  const files = filesByName(catalog);
  const candidates = isFolder ? [...(files?.values() ?? [])].flat() : (files?.get(nameOf(written)) ?? []);
  // Paths are often given from a package's folder.
  if (!files || candidates.some((path) => path.includes(`/${written}`))) return undefined;
  const message = `The path ${quoted(written)} does not exist, so this instruction leads nowhere.`;
  const [moved, ...others] = isFolder ? [] : candidates.filter((path) => sharesFolder(path, written));
  if (moved !== undefined && others.length === 0)
    return { message, help: `did it move to ${quoted(moved)}?` };
  // A path that starts nowhere here may be another repository's.
  const isOurs = bases.some((base) => tree.typeOf(joinPath(base, written.replace(/\/.*/, ''))) === 'folder');
  // Tools make the folders in their own, such as `.claude`, when they need them.
  const isMadeOnDemand = isFolder && written.startsWith('.');
  return isOurs && !isMadeOnDemand && !isTentative
    ? { message, help: 'correct the path, or remove the mention' }
    : undefined;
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
  markdown(entry, { catalog, policy, report }) {
    const folder = subjectFolderOf(entry, catalog);
    if (folder === undefined || policy.enabled.get('unresolved-backtick-path')) return;
    const { text, lines } = entry.source;
    const bases = [...new Set([folder, '', folderOf(entry.path)])];
    const paths = new RegExp(`${CITED}|${RUN}`, 'gm');
    const seen = new Set<string>();
    for (const { index: at, 1: cited, 2: run = '' } of matchesIn(text, paths).slice(0, MAX_PLACES)) {
      const written = cited ?? run;
      if (seen.has(written) || isPlaceholder(written) || MADE_BY_TOOLS.test(written)) continue;
      seen.add(written);
      if (isDenied(text, at) || lines.at(lines.positionOf(at).line).length > LONGEST_LINE) continue;
      const problem = problemWith(written, bases, mayBeSupposed(text, at), catalog);
      if (problem && (cited === undefined ? isCommand(entry, at, catalog) : markdownOf(entry).isText(at)))
        report({ ...problem, at });
    }
  },
};
