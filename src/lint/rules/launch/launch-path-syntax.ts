import type { Problem, Rule } from '../../rule';
import { RUNS_SCRIPT, SCRIPT, running } from '../../json/samples';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import { commandsIn } from '../../../platform/shell';

/** @param word with its quotes */
function faultOf(word: string, inPowerShell = false): Problem | undefined {
  if (/%CLAUDE_\w+%/.test(word))
    return {
      message: 'only cmd.exe expands a variable between percent signs',
      help: 'write it as `${NAME}`',
    };
  if (inPowerShell) return undefined;
  if (/^["']~\//.test(word)) return { message: '`~` is not expanded inside quotes', help: 'write `$HOME`' };
  const isScript = /\.(sh|py|[cm]?[jt]s|ps1|bat|cmd|exe)$/.test(word);
  return isScript && /\\[\w.]/.test(word.slice(word.lastIndexOf('"') + 1))
    ? { message: 'the shell drops each unquoted backslash, on Windows too', help: 'use forward slashes' }
    : undefined;
}

export const launchPathSyntax: Rule = {
  id: 'launch-path-syntax',
  severity: 'warning',
  summary: 'A shell command has a path with backslashes, `%NAME%` or a quoted `~`, which the shell misreads.',
  example: () => ({ given: SCRIPT, wrong: running('%CLAUDE_PROJECT_DIR%/check.sh'), right: RUNS_SCRIPT }),
  ...eachLaunch(({ what, node, inShell, inPowerShell }, { report }) => {
    const command = node.get('command');
    const { text = '' } = command;
    // Another shell may be given the path to expand.
    if (!inShell || /\bcmd(\.exe)? \/| -c /.test(text)) return;
    for (const word of commandsIn(text).flat()) {
      const fault = faultOf(text.slice(word.start, word.end), inPowerShell);
      if (!fault) continue;
      report({
        ...fault,
        at: command.at,
        message: `The ${what} does not find ${quoted(word.text)}: ${fault.message}.`,
      });
      return;
    }
  }),
};
