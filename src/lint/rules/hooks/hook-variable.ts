import type { Problem, Rule } from '../../rule';
import { rootVariableOf } from '../../../catalog/declared/origin';
import { running } from '../../json/samples';
import { undeclaredOption } from '../../json/user-config';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import { partsOf, type Launch } from '../../../catalog/declared/launch';
import { scriptsOf } from '../../../catalog/declared/scripts';

/** Variables that guides teach for what arrives on stdin. */
const INPUT_VARIABLE =
  /\$\{?((?:CLAUDE_)?TOOL_(?:NAME|INPUT|OUTPUT|RESULT|RESPONSE|ARGS|PARAMS)\w*|CLAUDE_(?:FILE(?:_PATHS?|S)?|COMMAND|BASH_COMMAND|(?:USER_)?PROMPT|NOTIFICATION|HOOK_INPUT)|FILE_PATH|USER_PROMPT|tool_input)\b/;
const INPUT_TEMPLATE = /\{\{ ?(?:tool|file)[\w.]* ?\}\}/;
/** Guesses at the variable for the plugin's or the project's folder, and other tools' names for it. */
const ROOT_LOOKALIKE =
  /\$\{?((?!CLAUDE_(?:PLUGIN_ROOT|PROJECT_DIR))(?:CLAUDE_)?(?:PLUGINS?|PROJECT|SKILL|WORKSPACE)_(?:DIR|PATH|ROOT)|workspace(?:Folder|Root)|plugin(?:Dir|Root)|extensionPath)\b(?!:?-)/;

/** The variable that `pattern` finds, unless the command or the same settings file sets it. */
function unsetVariable(pattern: RegExp, text: string, { hook }: Launch): string | undefined {
  const name = pattern.exec(text)?.[1];
  if (name === undefined || hook?.holder?.get('env').has(name) || text.includes(`${name}=`)) return undefined;
  return new RegExp(String.raw`\b(for|read)( -\w+)? ${name}\b`).test(text) ? undefined : name;
}

function inputProblem(text: string, launch: Launch): Problem | undefined {
  const variable = unsetVariable(INPUT_VARIABLE, text, launch);
  const written = variable === undefined ? INPUT_TEMPLATE.exec(text)?.[0] : `$${variable}`;
  if (written === undefined) return undefined;
  return {
    severity: 'warning',
    message: `Claude Code does not set ${quoted(written)}: a hook gets its input as JSON on stdin, not in environment variables.`,
    help: 'read stdin, for example with `jq -r .tool_input.file_path`',
  };
}

function rootProblem(text: string, launch: Launch): Problem | undefined {
  const lookalike = unsetVariable(ROOT_LOOKALIKE, text, launch);
  const real = rootVariableOf(launch.origin);
  // A hook that serves several tools falls back from one name to the other.
  if (lookalike === undefined || text.includes(`${real}:-`)) return undefined;
  return {
    severity: 'warning',
    message: `Claude Code does not set the variable \`${lookalike}\` for a hook, so it is empty.`,
    help: `start the path from \`\${${real}}\``,
  };
}

function refusedProblem(text: string, { hook, inShell }: Launch): Problem | undefined {
  if (hook?.place === 'settings' && /\$\{CLAUDE_PLUGIN_(ROOT|DATA)\}|\$CLAUDE_PLUGIN_ROOT"?\//.test(text)) {
    return {
      message:
        "`${CLAUDE_PLUGIN_ROOT}` and `${CLAUDE_PLUGIN_DATA}` are set only for a plugin's hooks, so this hook in settings fails.",
      help: 'start the path from `"$CLAUDE_PROJECT_DIR"`',
    };
  }
  if (inShell && text.includes('${user_config.')) {
    return {
      message: 'A shell command may not hold `${user_config.…}`, so this hook fails.',
      help: 'read `$CLAUDE_PLUGIN_OPTION_<KEY>`, or pass the value in `args`',
    };
  }
  return undefined;
}

function unexpandedProblem(launch: Launch): Problem | undefined {
  for (const { word, written } of scriptsOf(launch)) {
    const variable = word?.variables.find(({ quote, name }) => quote === "'" && name.startsWith('CLAUDE_'));
    if (variable)
      return {
        message: `\`\${${variable.name}}\` is not expanded inside single quotes, so the script is not found.`,
        help: 'use double quotes',
      };
    const bare = launch.inShell ? undefined : /^\$(CLAUDE_\w+)/.exec(written)?.[1];
    if (bare !== undefined)
      return {
        message: `A hook with \`args\` has no shell, so \`$${bare}\` is not expanded without braces.`,
        help: `write \`\${${bare}}\``,
      };
  }
  return undefined;
}

export const hookVariable: Rule = {
  id: 'hook-variable',
  severity: 'error',
  summary: "A hook's command relies on a variable that is not set or not expanded there.",
  example: () => ({
    wrong: running('npx prettier --write "$CLAUDE_FILE_PATHS"'),
    right: running('jq -r .tool_input.file_path | xargs npx prettier --write'),
  }),
  ...eachLaunch((launch, { report }) => {
    if (!launch.hook) return;
    const text = partsOf(launch)
      .map((part) => part.text)
      .join(' ');
    const problem =
      refusedProblem(text, launch) ??
      unexpandedProblem(launch) ??
      inputProblem(text, launch) ??
      rootProblem(text, launch) ??
      undeclaredOption(text, launch.origin);
    if (problem) report({ ...problem, at: launch.node.get('command').at });
  }),
};
