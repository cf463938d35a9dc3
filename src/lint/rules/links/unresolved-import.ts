import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isUsersFolder } from '../../../catalog/dotfiles';
import { importTarget, mentionsOf } from '../../../catalog/imports';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { hasFileType, type Mention } from '../../../claude/imports';
import { folderOf } from '../../../claude/layout';
import { isSkillOrCommand } from '../../markdown/kinds';
import {
  existsFrom,
  isMachinePath,
  isMissing,
  isPlaceholder,
  MAX_PLACES,
  resolveFrom,
} from '../../markdown/paths';
import type { Problem, Rule } from '../../rule';
import { isSupposed, lineAround } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';
import { readsImports } from './imports';
import { misreadImport } from './misread-import';

const PLAINLY_A_FILE = /^\.\.?\/|\.(md|txt|json|ya?ml|toml)$/i;
/** A file name with a line number, a closing quote, a dash or CJK punctuation right after it. */
const FILE_THEN_MORE = /^(.+?\.\w+)(?::\d|['"’”—–\u3000-\u303f\uff00-\uff1f])/;

const theImport = ({ path }: Mention): string => `The import ${quoted(`@${path}`)}`;

/** Whether a mention has its line to itself, but for a bullet. */
function standsAlone({ source }: Entry, { start, end }: Mention): boolean {
  const [before] = lineAround(source.text, start);
  const [, after] = lineAround(source.text, end);
  return /^[\s*+-]*@$/.test(before) && after.trim() === '';
}

/** `@types/node`, `@app.patch` and `@alice` are not meant as files. */
function isMeantAsFile(entry: Entry, { tree }: Catalog, mention: Mention): boolean {
  const { path } = mention;
  if (isPlaceholder(path)) return false;
  if (PLAINLY_A_FILE.test(path)) return true;
  const [top = '', ...rest] = path.split('/');
  const isInFolder = rest.length > 0 && existsFrom(tree, folderOf(entry.path), top);
  return hasFileType(path) && (isInFolder || standsAlone(entry, mention));
}

function ofManyFiles(entry: Entry, mention: Mention, what: string): Problem | undefined {
  // A lone word in a sentence, such as `@docs`, only happens to be a folder's name.
  if (!mention.path.includes('/') && !standsAlone(entry, mention)) return undefined;
  return {
    severity: 'warning',
    message: `${theImport(mention)} loads nothing: it names ${what}, not a file.`,
    help: 'import each file by name, or drop the `@` if this only points the way',
  };
}

function ofOneMachine({ path, home }: Entry, { tree }: Catalog, mention: Mention): Problem | undefined {
  const isPersonal = path.endsWith('.local.md') || isUsersFolder(home, tree);
  if (isPersonal) return undefined;
  return {
    severity: 'warning',
    message: `${theImport(mention)} is an absolute path, which does not exist on other machines.`,
    help: 'make it relative to this file, or start it with `~/`',
  };
}

function ofNoFile(entry: Entry, catalog: Catalog, mention: Mention): Problem | undefined {
  const target = importTarget(entry, mention.path);
  if (target === undefined || mention.ignored) return undefined;
  const [, file] = FILE_THEN_MORE.exec(mention.path) ?? [];
  if (file !== undefined && existsFrom(catalog.tree, folderOf(entry.path), file)) {
    return {
      message: `${theImport(mention)} is not found, so nothing is loaded: all that comes before the next space counts as its path.`,
      help: `put a space after ${quoted(`@${file}`)}`,
    };
  }
  if (!isMeantAsFile(entry, catalog, mention) || !isMissing(catalog, target)) return undefined;
  return {
    message: `${theImport(mention)} does not exist, so Claude Code skips it in silence.`,
    help: 'correct the path or add the missing file; if it is not an import, put it in backticks',
  };
}

function importProblem(entry: Entry, catalog: Catalog, mention: Mention): Problem | undefined {
  const { path } = mention;
  const target = importTarget(entry, path);
  const type = target === undefined ? undefined : catalog.tree.typeOf(target);
  if (type === 'file' || path === '' || mention.ignored === 'joined') return undefined;
  if (type === 'folder') return ofManyFiles(entry, mention, 'a directory');
  const folderOfGlob = path.includes('*') ? path.replace(/[^/]*\*.*/, '') : undefined;
  if (folderOfGlob !== undefined && existsFrom(catalog.tree, folderOf(entry.path), folderOfGlob)) {
    return ofManyFiles(entry, mention, 'a glob pattern');
  }
  if (isMachinePath(path)) return ofOneMachine(entry, catalog, mention);
  return misreadImport(entry, catalog, mention) ?? ofNoFile(entry, catalog, mention);
}

/** In a skill or a command of a project, `@path` attaches a file from the project's folder. */
function attachmentProblem(
  entry: Entry,
  catalog: Catalog,
  { path, start, ignored }: Mention,
): Problem | undefined {
  const isRelativeFile = /\.md$|\/.*\.\w+$/.test(path) && !/^[~/]/.test(path);
  if (ignored || !isRelativeFile || isPlaceholder(path)) return undefined;
  const bases = [folderOf(entry.home?.dir ?? ''), folderOf(entry.path)];
  const isLost = bases.every((base) => isMissing(catalog, resolveFrom(base, path) ?? ''));
  if (!isLost || isSupposed(entry.source.text, start)) return undefined;
  return {
    severity: 'warning',
    message: `The file reference ${quoted(`@${path}`)} does not exist, so nothing is attached.`,
    help: 'correct the path, or add the missing file',
  };
}

export const unresolvedImport: Rule = {
  id: 'unresolved-import',
  severity: 'error',
  summary: 'An `@path` import leads to no file, as Claude Code resolves it.',
  fixable: true,
  example: () => ({
    given: { 'docs/style.md': 'Use tabs.\n' },
    wrong: { '.claude/CLAUDE.md': 'Follow @docs/style.md\n' },
    right: { '.claude/CLAUDE.md': 'Follow @../docs/style.md\n' },
  }),
  markdown(entry, { catalog, report }) {
    const attaches =
      isSkillOrCommand(entry) && entry.home?.type === 'project' && !isUsersFolder(entry.home, catalog.tree);
    if (!attaches && !readsImports(entry, catalog)) return;
    const problemOf = attaches ? attachmentProblem : importProblem;
    let count = 0;
    for (const mention of mentionsOf(entry)) {
      const problem = problemOf(entry, catalog, mention);
      if (!problem || !markdownOf(entry).isProse(mention.start)) continue;
      report({ ...problem, at: mention.start - 1 });
      if (++count === MAX_PLACES) return;
    }
  },
};
