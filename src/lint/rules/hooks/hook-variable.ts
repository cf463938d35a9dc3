import { commandsIn } from '../../../platform/shell';
import { matchesIn } from '../../../platform/text';
import type { Files, Problem, Rule } from '../../rule';
import { rootVariableOf } from '../../../catalog/declared/origin';
import { hookWith } from '../../json/samples';
import { undeclaredOption } from '../../json/user-config';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import { partsOf, type Launch } from '../../../catalog/declared/launch';
import { scriptsOf } from '../../../catalog/declared/scripts';
import { INPUT_VARIABLE, isSet } from './input-variables';

const INPUT_TEMPLATE = /\{\{ ?(?:tool|file)[\w.]* ?\}\}/;
/** Guesses at the variable for the plugin's or the project's folder, and other tools' names for it. */
const ROOT_LOOKALIKE =
  /\$\{?((?!CLAUDE_(?:PLUGIN_ROOT|PROJECT_DIR))(?:CLAUDE_)?(?:PLUGINS?|PROJECT|SKILL|WORKSPACE)_(?:DIR|PATH|ROOT)|workspace(?:Folder|Root)|plugin(?:Dir|Root)|extensionPath)\b(?!:?-)/g;

/** The variable that `pattern` finds, unless the command or the same settings file sets it. */
function unsetVariable(pattern: RegExp, text: string, { hook }: Launch): string | undefined {
  return matchesIn(text, pattern)
    .map(([, name = '']) => name)
    .find((name) => !isSet(name, text, hook));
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

/** The client turns `${NAME}` into PowerShell's own form, and leaves the others as they are. */
function powerShellProblem(text: string, { inShell, inPowerShell, node }: Launch): Problem | undefined {
  const bare = inPowerShell ? /\$(CLAUDE_\w+)/.exec(text)?.[1] : undefined;
  if (bare !== undefined && !isSet(bare, text, undefined))
    return {
      message: `PowerShell takes \`$${bare}\` for a variable of its own, which is empty, so the hook fails.`,
      help: `write \`$env:${bare}\``,
    };
  const words = inShell && !inPowerShell ? commandsIn(text).flat() : [];
  const isEaten = words.some(({ variables }) =>
    variables.some(({ name, quote, end }) => name === 'env' && quote !== "'" && text[end] === ':'),
  );
  if (!isEaten) return undefined;
  return {
    // On Windows without Git Bash, PowerShell is the default.
    severity: node.has('shell') ? 'error' : 'warning',
    message:
      'Wherever bash runs this command, as it does on Windows with Git Bash, it expands `$env` to nothing before PowerShell sees `$env:…`.',
    help: 'write `${NAME}`, or set `"shell": "powershell"`',
  };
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

const afterEdits = (command: string): Files =>
  hookWith(`"type": "command", "command": ${JSON.stringify(command)}`, 'PostToolUse', 'Edit|Write');

export const hookVariable: Rule = {
  id: 'hook-variable',
  severity: 'error',
  summary: "A hook's command relies on a variable that is not set or not expanded there.",
  example: () => ({
    wrong: afterEdits('npx prettier --write "$CLAUDE_FILE_PATHS"'),
    right: afterEdits('jq -r .tool_input.file_path | xargs npx prettier --write'),
  }),
  ...eachLaunch((launch, { report }) => {
    if (!launch.hook) return;
    const text = partsOf(launch)
      .map((part) => part.text)
      .join(' ');
    const problem =
      refusedProblem(text, launch) ??
      powerShellProblem(text, launch) ??
      unexpandedProblem(launch) ??
      inputProblem(text, launch) ??
      rootProblem(text, launch) ??
      undeclaredOption(text, launch.origin);
    if (problem) report({ ...problem, at: launch.node.get('command').at });
  }),
};
