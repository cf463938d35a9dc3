import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import { below, folderOf, joinPath } from '../../../claude/layout';
import { isVariableReplaced } from '../../../claude/substitution';
import { existsFrom, isPlaceholder } from '../../markdown/paths';
import type { Problem, Rule } from '../../rule';
import { SKILL_FOLDER, skillSaying } from '../../markdown/samples';
import { lineAround } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';
import { commandAt, isInstruction } from './prompt';
import { targetOf, variablePathsOf, type VariablePath } from './variable-paths';

const isAboutPlugins = ({ description, name, body }: Entry): boolean =>
  /\b(?:plugin|skill)s?\b/i.test(`${name} ${description}`) || /\bplugins?\b/i.test(body.slice(0, 20_000));

function withoutBraces(entry: Entry, catalog: Catalog, path: VariablePath): Problem | undefined {
  const { start, variable, hasBraces } = path;
  const target = targetOf(path, entry, catalog);
  if (hasBraces || target === undefined || !catalog.tree.exists(target)) return undefined;
  return {
    message: `\`$${variable}\` is not substituted without braces, and it is empty in the shell.`,
    help: `write \`\${${variable}}\``,
    fix: { edits: [{ start, end: start + variable.length + 1, text: `\${${variable}}` }] },
  };
}

/** A way to name a file, or failing that the route to it, that works in this entry. */
function workingPath({ kind, path, home }: Entry, file: string | undefined, route: string): string {
  const inSkill = kind === 'skill' ? below(folderOf(path), file ?? '') : undefined;
  if (inSkill) return `\${CLAUDE_SKILL_DIR}/${inSkill}`;
  if (home?.type !== 'plugin') return file ?? route;
  return `\${CLAUDE_PLUGIN_ROOT}/${below(home.dir, file ?? route) ?? route}`;
}

function whereReplaced(variable: string, { kind }: Entry): string {
  if (variable === 'CLAUDE_SKILL_DIR') return 'a skill';
  return kind === 'agent' ? "a plugin's agents" : 'a plugin';
}

function notAvailable(
  entry: Entry,
  { tree }: Catalog,
  { start, variable, route }: VariablePath,
): Problem | undefined {
  const homeDir = entry.home?.dir ?? '';
  const base = [folderOf(entry.path), homeDir, folderOf(homeDir)].find((each) =>
    existsFrom(tree, each, route),
  );
  const file = base === undefined ? undefined : joinPath(base, route);
  // A text about plugins may only be teaching the variable, unless its path leads to a file here.
  if (file === undefined && !commandAt(entry, start) && isAboutPlugins(entry)) return undefined;
  return {
    message: `\`\${${variable}}\` is substituted only in ${whereReplaced(variable, entry)}. Here it stays as it is written, and it is empty in the shell.`,
    help: `write ${quoted(workingPath(entry, file, route))}`,
  };
}

/** A hook's command does get these variables. */
const isAboutHook = ({ source }: Entry, at: number): boolean =>
  /\bhooks?\b|command"?:/i.test(lineAround(source.text, at).join(''));

export const unexpandedVariable: Rule = {
  id: 'unexpanded-variable',
  severity: 'warning',
  summary:
    'A path starts with a `CLAUDE_` variable that has no braces, or that this kind of file does not get.',
  fixable: true,
  example: () => ({
    given: { [`${SKILL_FOLDER}/scripts/merges.py`]: 'print("none")\n' },
    wrong: skillSaying('Run `python3 $CLAUDE_SKILL_DIR/scripts/merges.py`.'),
    right: skillSaying('Run `python3 ${CLAUDE_SKILL_DIR}/scripts/merges.py`.'),
  }),
  markdown(entry, { catalog, report }) {
    const { kind, home, source } = entry;
    if (!isComponent(kind) || variablePathsOf(entry).length === 0) return;
    // A script that sets one of them knows what it is doing.
    if (/CLAUDE_\w{1,20}=/.test(source.text)) return;
    // A skill that lies in no home may yet be installed as a plugin.
    const inPlugin = home === undefined || home.type === 'plugin';
    for (const path of variablePathsOf(entry).filter(({ route }) => !isPlaceholder(route))) {
      const problemOf = isVariableReplaced(path.variable, kind, inPlugin) ? withoutBraces : notAvailable;
      const problem = problemOf(entry, catalog, path);
      if (problem && isInstruction(entry, path.start) && !isAboutHook(entry, path.start)) {
        report({ ...problem, at: path.start });
      }
    }
  },
};
