import type { Entry } from '../../../catalog/entry';
import { isNamedAsNote, isSetAside } from '../../../catalog/intent';
import type { Tree } from '../../../catalog/tree';
import { below, nameOf } from '../../../claude/layout';
import type { Problem, Rule } from '../../rule';
import { quoted } from '../../wording';

const KIND_AND_EXTENSION = /^(agent|command|rule)s\/.*?((?:\.md)?\.\w+)$/;
/** Tells an agent that is written as YAML or JSON from data that lies beside one. YAML's key is at the top level. */
const KEY_OF_A_COMPONENT = /^"?(description|prompt)"?\s*:|"(description|prompt)":/m;

function extensionProblem(entry: Entry, tree: Tree): Problem | undefined {
  const { path, home, source } = entry;
  const route = home && home.type !== 'plugin' ? below(home.dir, path) : undefined;
  const [, folder, extension] = KIND_AND_EXTENSION.exec(route ?? '') ?? [];
  if (folder === undefined || extension === undefined || extension === '.md') return undefined;
  const meant = `${path.slice(0, -extension.length)}.md`;
  const isData = /json|ya?ml/.test(extension);
  if (isData && !KEY_OF_A_COMPONENT.test(source.text.slice(0, 4000))) return undefined;
  if (tree.exists(meant) || isNamedAsNote(path) || isSetAside(route ?? '')) return undefined;
  return {
    message: `This ${folder} is not loaded: its extension is ${quoted(extension)}, and Claude Code reads only \`.md\` files here.`,
    help: `${isData ? 'rewrite it as Markdown with frontmatter, in' : 'rename it to'} ${quoted(nameOf(meant))}`,
    stopsLoading: folder !== 'rule',
  };
}

function instructionsProblem({ path }: Entry, tree: Tree): Problem | undefined {
  if (path === '.claude/CLAUDE.local.md') {
    return {
      severity: 'warning',
      message: 'CLAUDE.local.md is not loaded from `.claude/`.',
      help: "move it to the project's root",
    };
  }
  const meant = ['CLAUDE.md', 'CLAUDE.local.md', '.claude/CLAUDE.md'].find(
    (each) => each.toLowerCase() === path.toLowerCase(),
  );
  if (meant === undefined || tree.exists(meant)) return undefined;
  return {
    severity: 'warning',
    message: `${quoted(nameOf(path))} is not loaded on Linux, or wherever file names are case-sensitive.`,
    help: `rename it to \`${nameOf(meant)}\``,
  };
}

export const fileName: Rule = {
  id: 'file-name',
  severity: 'error',
  summary:
    'An agent, command, rule or CLAUDE.md has an extension, a letter case or a place that Claude Code does not read.',
  example: () => ({
    wrong: { '.claude/rules/sql.mdc': 'Name columns in snake case.\n' },
    right: { '.claude/rules/sql.md': 'Name columns in snake case.\n' },
  }),
  markdown(entry, { catalog: { tree }, report }) {
    if (entry.discovered) return;
    const problem = extensionProblem(entry, tree) ?? instructionsProblem(entry, tree);
    if (problem) report(problem);
  },
};
