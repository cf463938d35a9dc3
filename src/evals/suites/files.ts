// Which files are trigger suites, and whose.
import { isAbsolute } from 'node:path';
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { walk } from '../../catalog/walk';
import { below, folderOf, joinPath, nameOf } from '../../claude/layout';
import { compareText, matchesIn } from '../../platform/text';
import { isCaseFolder } from './client/read';
import { onlyOneOf, type Subjects } from './subjects';

export interface SuiteFile {
  path: string;
  /** The entry that the file's place or name points to, or all those of the plugin whose evals.json it is. */
  owners: Entry[];
}

const DATA_FILE = /\.(ya?ml|jsonl?|ndjson)$/i;
/** Not read, but named if one lies where suites do. */
export const OTHER_DATA_FILE = /\.([ct]sv|toml)$/i;
const CASE_FILE = /\/(prompt\.md|case\.yaml)$/;
const TESTS_FILE = /^(?:(.+)\.)?tests\.(?:ya?ml|json)$/i;
const TASKS_FILE = /^evals?\.(ya?ml|json)$/i;
/** What lies in a folder of code that happens to be called `evals`. */
const CODE_FILE = /\.schema\.json$|^(package(-lock)?|[jt]sconfig(\..+)?)\.json$|^pyproject\.toml$/i;
/** What evaluations keep beside their suites: inputs, and the results of earlier runs. */
const SUPPORT_FOLDER = /^(files|fixtures?|inputs|mocks|outputs|results|runs|workspaces?)$/i;

/** Where a new suite for this entry goes. */
export const suitePathOf = ({ kind, path }: Entry): string =>
  kind === 'skill' ? joinPath(folderOf(path), 'tests.yaml') : path.replace(/\.md$/i, '.tests.yaml');

/** `tests.yaml` beside a skill or a folder's only agent; `<file name>.tests.yaml` beside an agent or a command. */
function siblingSuite(path: string, subjects: Subjects): SuiteFile | undefined {
  const match = TESTS_FILE.exec(nameOf(path));
  const beside = subjects.in(folderOf(path));
  if (!match || beside.length === 0) return undefined;
  const stem = match[1]?.toLowerCase();
  const meant = beside.filter((entry) =>
    stem === undefined
      ? beside.length === 1 || entry.kind === 'skill'
      : nameOf(entry.path).toLowerCase() === `${stem}.md` || entry.name.toLowerCase() === stem,
  );
  return { path, owners: meant.slice(0, 1) };
}

/** `<skill>/evals/x.json`, `evals/<name>/x.json` or `evals/<name>.json`. */
function evalsSuite(path: string, subjects: Subjects): SuiteFile | undefined {
  const folders = folderOf(path).split('/');
  const at = folders.findLastIndex((folder) => folder.toLowerCase() === 'evals');
  const inner = folders.slice(at + 1);
  const isSupport = inner.some((name) => SUPPORT_FOLDER.test(name) && !subjects.named(name, path));
  if (at === -1 || isSupport || CODE_FILE.test(nameOf(path))) return undefined;
  const parent = folders.slice(0, at).join('/');
  const names = [...inner, nameOf(path).replace(/\..*/, '')];
  const owner =
    subjects.skillIn(parent) ??
    names.map((name) => subjects.named(name, path)).find((entry) => entry !== undefined) ??
    subjects.onlyOneUnder(parent);
  const isWholePlugin = inner.length === 0 && TASKS_FILE.test(nameOf(path));
  return { path, owners: owner ? [owner] : isWholePlugin ? subjects.ofPluginAt(parent) : [] };
}

/** An evals.json or eval.yaml in a skill's folder, a plugin's root, or a folder that has an entry's name. */
function tasksSuite(path: string, subjects: Subjects): SuiteFile | undefined {
  if (!TASKS_FILE.test(nameOf(path))) return undefined;
  const folder = folderOf(path);
  const inPlugin = subjects.ofPluginAt(folder);
  const beside = subjects.skillIn(folder);
  const owner =
    inPlugin.length === 0
      ? (beside ?? subjects.named(nameOf(folder), path))
      : (inPlugin.find((entry) => entry === beside) ?? onlyOneOf(inPlugin));
  const owners = owner ? [owner] : inPlugin;
  return owners.length > 0 ? { path, owners } : undefined;
}

function namesWinners(text: string, path: string, subjects: Subjects): boolean {
  if (/"expected.?(skills?|agent)"\s*:/i.test(text)) return true;
  if (/^stimuli:/m.test(text) && text.includes('skill-invocation')) return true;
  const expected = matchesIn(text, /\bexpect(?:ed)?"?:[\s["']*(?!null|none)([\w:-]+)/g).map(
    ([, name = '']) => name,
  );
  return /\b(query|prompt|question)"?:/.test(text) && subjects.knowsMost(expected, path);
}

/** Elsewhere, only a file whose text says what it is counts: a `tests.yml` is usually a CI workflow. */
function declaredSuite(path: string, catalog: Catalog, subjects: Subjects): SuiteFile | undefined {
  if (OTHER_DATA_FILE.test(path) || CODE_FILE.test(nameOf(path))) return undefined;
  const { text } = catalog.tree.read(path);
  const isNaming = namesWinners(text, path, subjects);
  if (!isNaming && !/should.?(not.?)?(activate|trigger)(.?prompts)?"?\s*:/i.test(text)) return undefined;
  const folder = catalog.skillFolderOf(path);
  const owner = folder === undefined ? undefined : subjects.skillIn(folder);
  return isNaming || owner || TESTS_FILE.test(nameOf(path))
    ? { path, owners: owner ? [owner] : [] }
    : undefined;
}

/** The project's suites, those that lie with entries outside it, and the cases of `claude plugin eval`. */
export function findSuiteFiles(
  catalog: Catalog,
  subjects: Subjects,
): { files: SuiteFile[]; caseFolders: string[] } {
  const filter = {
    wants: (path: string) =>
      (DATA_FILE.test(path) || OTHER_DATA_FILE.test(path) || CASE_FILE.test(path)) &&
      catalog.config.selects(path),
    skips: (path: string, isFolder: boolean) => catalog.gitignore.skips(path, isFolder),
  };
  const outside = subjects.all.map(({ path }) => folderOf(path)).filter((folder) => isAbsolute(folder));
  const found = [...new Set(['', ...outside])].flatMap((folder) => walk(catalog.tree, folder, filter));

  const marked = found.filter(({ path }) => CASE_FILE.test(path)).map(({ path }) => folderOf(path));
  const cases = [...new Set(marked)].filter((folder) => isCaseFolder(catalog.tree, folder)).sort(compareText);
  // Whatever else a case's folder holds is there for its run.
  const isInCase = (path: string): boolean => cases.some((folder) => below(folder, path) !== undefined);

  const byRealPath = new Map<string, SuiteFile>();
  for (const { path, realPath } of found) {
    if (path.endsWith('.md') || isInCase(path)) continue;
    const file =
      siblingSuite(path, subjects) ??
      evalsSuite(path, subjects) ??
      tasksSuite(path, subjects) ??
      declaredSuite(path, catalog, subjects);
    // Of two ways to one file, the one that passes by its owner counts.
    if (file && !byRealPath.get(realPath)?.owners.length) byRealPath.set(realPath, file);
  }
  const files = [...byRealPath.values()].sort((a, b) => compareText(a.path, b.path));
  return { files, caseFolders: cases.filter((folder) => !isInCase(folder)) };
}
