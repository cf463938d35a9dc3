import type { Entry } from '../../../catalog/entry';
import type { Tree } from '../../../catalog/tree';
import { folderOf, joinPath, nameOf } from '../../../claude/layout';
import { resolveFrom } from '../../markdown/paths';
import type { Problem, Rule } from '../../rule';
import { quoted } from '../../wording';

const FOLDERS = ['.claude', '.claude/skills', '.claude/agents', '.claude/commands', '.claude/rules'];
const CHECK_OUT = "check it out again with git's `core.symlinks` on, or copy what it names";

/** The path that a file holds, if that is all it holds and it leads to something of this type. */
function linkIn(path: string, type: 'file' | 'folder', tree: Tree): string | undefined {
  const written = tree.typeOf(path) === 'file' ? tree.read(path).text.trim() : '';
  const target = /^[^@\n]{1,300}$/.test(written) ? resolveFrom(folderOf(path), written) : undefined;
  return target !== undefined && target !== path && tree.typeOf(target) === type ? written : undefined;
}

function ownProblem({ kind, path }: Entry, tree: Tree): Problem | undefined {
  const written = linkIn(path, 'file', tree);
  if (written === undefined) return undefined;
  const isForOthers = nameOf(path) === 'AGENTS.md' && nameOf(written) === 'CLAUDE.md';
  const canImport = (kind === 'instructions' || kind === 'rule') && !isForOthers;
  return {
    severity: isForOthers ? 'warning' : 'error',
    message: `This is a symbolic link that was checked out as text, so ${isForOthers ? 'other tools get' : 'Claude gets'} the path ${quoted(written)} and not what that file says.`,
    help: canImport ? `write the import ${quoted(`@${written}`)}, which works on every system` : CHECK_OUT,
  };
}

export const linkAsText: Rule = {
  id: 'link-as-text',
  severity: 'error',
  summary:
    'A file holds only a path, as a symbolic link does once Windows has checked it out. For a folder, the finding is on CLAUDE.md.',
  example: () => ({
    given: { 'AGENTS.md': 'Use tabs.\n' },
    wrong: { 'CLAUDE.md': 'AGENTS.md' },
    right: { 'CLAUDE.md': '@AGENTS.md\n' },
  }),
  markdown(entry, { catalog: { tree }, report }) {
    const problem = entry.kind === 'doc' ? undefined : ownProblem(entry, tree);
    if (problem) report(problem);
    if (nameOf(entry.path) !== 'CLAUDE.md') return;
    for (const folder of FOLDERS.map((name) => joinPath(folderOf(entry.path), name))) {
      if (linkIn(folder, 'folder', tree) === undefined) continue;
      report({
        message: `${quoted(folder)} is a symbolic link that was checked out as text, so nothing is loaded from it.`,
        help: CHECK_OUT,
      });
    }
  },
};
