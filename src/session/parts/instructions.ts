// CLAUDE.md and its kin, rules, and the files that they import.
import { isAbsolute, join, parse, resolve } from 'node:path';
import { isMarkdown } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { importsOf, saysAnything } from '../../catalog/imports';
import type { Tree } from '../../catalog/tree';
import { walk } from '../../catalog/walk';
import { AGENTS_FILES, CLAUDE_FILES, MAX_IMPORT_HOPS } from '../../claude/imports';
import { folderOf, joinPath, nameOf } from '../../claude/layout';
import { limitsByPath } from '../../claude/path-patterns';
import { managedFolder } from '../../claude/settings/user-setup';
import { ignore } from '../../platform/on-demand';
import { foldersUpTo, isInside, realPathOf, withHome, withSlashes } from '../../platform/paths';
import { bareMode, fileOf } from '../bars';
import { inOtherFolder } from '../components/outside';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { danglingLink } from './components';

type Owner = 'managed' | 'user' | 'project';

function exclusionOf(session: Session, path: string): Cause[] {
  const file = withSlashes(session.catalog.tree.absolute(path)).replace(/^\//, '');
  // The patterns are matched against the whole absolute path.
  const given = session.settings
    .list('claudeMdExcludes')
    .find(
      ({ value }) =>
        typeof value === 'string' &&
        ignore()({ ignorecase: false, allowRelativePaths: true })
          .add(value.replace(/^\/?/, '/'))
          .ignores(file),
    );
  if (!given) return [];
  const message = `The pattern \`${String(given.value)}\` in \`claudeMdExcludes\` excludes it.`;
  const onPurpose = String(given.value).endsWith(nameOf(path));
  return [
    {
      step: 'enabled',
      reason: 'excluded',
      message,
      help: 'remove the pattern, or narrow it',
      path: fileOf(session, given),
      onPurpose,
    },
  ];
}

function switchedOff(session: Session): Cause[] {
  const given = session.settings.flag('CLAUDE_CODE_DISABLE_CLAUDE_MDS');
  const message = 'CLAUDE_CODE_DISABLE_CLAUDE_MDS is set, so no instruction file or rule is loaded.';
  const cause: Cause = {
    step: 'enabled',
    reason: 'disabled',
    message,
    help: 'unset it',
    path: given && fileOf(session, given),
  };
  return [...bareMode(session), ...(given ? [cause] : [])];
}

/** A project's rules may lead out of it, and its imports out of the start folder, only once the user has approved that. */
function unapproved({ catalog, settings }: Session, path: string, how: 'linked' | 'imported'): Cause[] {
  const { tree, root, sessionFolder } = catalog;
  const file = realPathOf(tree.absolute(path));
  const isApproved = settings.projectState.hasClaudeMdExternalIncludesApproved === true;
  if (isApproved || isInside(how === 'linked' ? root : sessionFolder, file)) return [];
  const [bound, way] = isInside(root, file)
    ? ['the subfolder in which the session starts', "start Claude Code in the repository's root"]
    : ['the project', 'copy it into the project'];
  const message = `It is ${how} from outside ${bound}, and external imports are not approved here.`;
  const help = `${way}, or approve external imports when Claude Code asks`;
  return [{ step: 'allowed', reason: 'external', message, help, path }];
}

function filePart(session: Session, path: string, owner: Owner, kind: 'rule' | 'instructions'): Part {
  const { catalog } = session;
  const entry = catalog.entryAt(path);
  const causes = [...switchedOff(session), ...(owner === 'managed' ? [] : exclusionOf(session, path))];
  const link = danglingLink(catalog, path);
  if (link) causes.push(link);
  else if (kind === 'rule' && owner === 'project' && !isAbsolute(path))
    causes.push(...unapproved(session, path, 'linked'));
  if (kind === 'rule' && limitsByPath(entry.frontmatter.data.paths)) {
    const message =
      'It has `paths`, so it loads only once Claude reads a file that matches. Writing a new file is not enough.';
    causes.push({
      step: 'listed',
      reason: 'paths',
      message,
      help: 'have Claude read such a file first, or remove `paths`',
      path,
      onPurpose: true,
    });
  }
  return { kind, id: path, aliases: [nameOf(path), nameOf(path).replace(/\.md$/, '')], path, entry, causes };
}

function partsIn(session: Session, files: string[], rules: string | undefined, owner: Owner): Part[] {
  const { tree } = session.catalog;
  const isThere = (path: string): boolean =>
    tree.exists(path) || danglingLink(session.catalog, path) !== undefined;
  if (rules !== undefined && isAbsolute(rules)) tree.include(rules);
  const found =
    rules === undefined
      ? []
      : walk(tree, rules, { wants: (path) => path.endsWith('.md'), skips: () => false });
  return [
    ...files.filter(isThere).map((path) => filePart(session, path, owner, 'instructions')),
    ...found.map(({ path }) => filePart(session, path, owner, 'rule')),
  ];
}

const TOO_DEEP: Cause = {
  step: 'loads',
  reason: 'import-depth',
  message: `Its import is nested too deep: Claude Code follows ${MAX_IMPORT_HOPS} hops in a row, and drops the next.`,
  help: 'import it from a file nearer to CLAUDE.md',
};

/** The files that loaded ones import, as far as the client follows. */
function importedBy(session: Session, starts: Part[], owner: Owner): Part[] {
  const { catalog } = session;
  const { tree } = catalog;
  const hops = new Map(starts.filter(({ causes }) => causes.length === 0).map(({ path }) => [path, 0]));
  const targetOf = ({ path }: Entry, written: string): string =>
    tree.pathOf(resolve(tree.absolute(folderOf(path)), withHome(written)));
  const parts: Part[] = [];
  for (const [from, hop] of hops) {
    if (hop > MAX_IMPORT_HOPS || !isMarkdown(from) || !session.mayShow(from)) continue;
    for (const { target: path } of importsOf(catalog.entryAt(from), catalog, targetOf)) {
      if (hops.has(path)) continue;
      const causes = owner === 'project' ? unapproved(session, path, 'imported') : [];
      if (hop === MAX_IMPORT_HOPS) causes.push({ ...TOO_DEEP, path: from });
      parts.push({ kind: 'instructions', id: path, aliases: [nameOf(path)], path, causes });
      hops.set(path, causes.length === 0 ? hop + 1 : Infinity);
    }
  }
  return parts;
}

/** An AGENTS.md that points to CLAUDE.md, or repeats most of it, is there for other tools. */
function displacedBy(rival: string, path: string, tree: Tree): Cause {
  const [{ text }, { text: loaded }] = [tree.read(path), tree.read(rival)];
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const known = new Set(loaded.split('\n'));
  return {
    step: 'unshadowed',
    reason: 'shadowed',
    message: `AGENTS.md is read only where there is no CLAUDE.md, and ${rival} does not import it.`,
    help: 'add the line `@AGENTS.md` to it',
    path: rival,
    onPurpose:
      text.includes('CLAUDE.md') || lines.filter((line) => known.has(line)).length > lines.length / 2,
  };
}

export function instructionParts(session: Session): Part[] {
  const { tree, root, sessionFolder, userDir } = session.catalog;
  const { checkout } = session.settings.place;
  const managed = tree.pathOf(managedFolder());
  const folders = foldersUpTo(parse(root).root, sessionFolder);
  const project = folders.flatMap((folder) => {
    const at = (name: string): string => tree.pathOf(join(folder, name));
    // A worktree below its main checkout has copies of its own of what is shared.
    if (folder === checkout && checkout !== root)
      return partsIn(session, [at('CLAUDE.local.md')], undefined, 'project');
    const isUsers = tree.realPathOf(at('.claude')) === tree.realPathOf(userDir);
    const names = CLAUDE_FILES.filter((name) => !isUsers || !name.startsWith('.claude'));
    return partsIn(session, names.map(at), isUsers ? undefined : at('.claude/rules'), 'project');
  });
  const user = partsIn(session, [joinPath(userDir, 'CLAUDE.md')], joinPath(userDir, 'rules'), 'user');
  const own = [
    ...partsIn(session, [joinPath(managed, 'CLAUDE.md')], joinPath(managed, '.claude/rules'), 'managed'),
    ...user,
    ...project,
    ...importedBy(session, user, 'user'),
    ...importedBy(session, project, 'project'),
  ];

  const rival = project.find(({ kind, path }) => kind === 'instructions' && saysAnything(tree, path));
  const taken = new Set(own.map(({ path }) => tree.realPathOf(path)));
  const fallbacks = folders.flatMap((folder) => AGENTS_FILES.map((name) => tree.pathOf(join(folder, name))));
  const agents = partsIn(
    session,
    fallbacks.filter((path) => !own.some((part) => part.path === path)),
    undefined,
    'project',
  );
  for (const part of agents)
    if (rival && !taken.has(tree.realPathOf(part.path)))
      part.causes.push(displacedBy(rival.path, part.path, tree));
  return [...own, ...agents, ...importedBy(session, rival ? [] : agents, 'project')];
}

/** A rule or an instruction file of the repository that is not on the session's way up. */
export function otherInstructions(session: Session, path: string, kind: 'rule' | 'instructions'): Part {
  const part = filePart(session, path, 'project', kind);
  const dir = path.replace(/(^|\/)(\.claude\/(rules\/.*|[^/]+)|[^/]+)$/, '');
  const { catalog } = session;
  const message = 'Claude Code does not look for a file of this name in this folder.';
  const cause: Cause = isInside(catalog.tree.absolute(dir), catalog.sessionFolder)
    ? {
        step: 'found',
        reason: 'misplaced',
        message,
        help: 'move it to the folder where you start Claude Code',
        path,
      }
    : inOtherFolder(catalog, path, dir, true);
  return { ...part, causes: [cause, ...part.causes] };
}
