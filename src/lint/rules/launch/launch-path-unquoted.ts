import { applyEdits } from '../../../platform/text';
import type { Rule } from '../../rule';
import { RUNS_SCRIPT, SCRIPT, running } from '../../json/samples';
import { eachLaunch } from '../../json/each-launch';
import { commandsIn, type Variable } from '../../../platform/shell';

function unquotedPathsIn(command: string): Variable[] {
  // The shell splits no words in `[[ … ]]` or in an assignment.
  return commandsIn(command)
    .filter((words) => !words.some((word) => word.text === '[['))
    .flat()
    .filter((word) => !/^\w+=/.test(word.text))
    .flatMap((word) => word.variables)
    .filter(({ name, quote }) => quote === '' && /^CLAUDE_(PROJECT_DIR|PLUGIN_ROOT|PLUGIN_DATA)$/.test(name));
}

export const launchPathUnquoted: Rule = {
  id: 'launch-path-unquoted',
  severity: 'warning',
  summary: 'A shell command has a path variable outside double quotes, so a space in the path splits it.',
  fixable: true,
  example: () => ({ given: SCRIPT, wrong: running('$CLAUDE_PROJECT_DIR/check.sh'), right: RUNS_SCRIPT }),
  ...eachLaunch(({ what, node, inShell, inPowerShell }, { report }) => {
    const command = node.get('command');
    const { text = '' } = command;
    const unquoted = inShell && !inPowerShell ? unquotedPathsIn(text).slice(0, 100) : [];
    if (!unquoted[0]) return;
    const edits = unquoted.map(({ start, end }) => ({ start, end, text: `"${text.slice(start, end)}"` }));
    report({
      at: command.at,
      message: `\`\${${unquoted[0].name}}\` is unquoted, so the ${what} fails wherever that path has a space in it.`,
      help: 'put double quotes around it',
      fix: command.replacedBy(applyEdits(text, edits)),
    });
  }),
};
