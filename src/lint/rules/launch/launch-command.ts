import type { Problem, Rule } from '../../rule';
import { serverWith } from '../../json/samples';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import { scriptsOf } from '../../../catalog/declared/scripts';

function faultOf(command: string): Problem | undefined {
  if (/^["']/.test(command))
    return { message: 'its quotes are taken as part of the name', help: 'remove the quotes' };
  // A path may have spaces of its own; a bare name, or what follows a script or precedes a flag, may not.
  if (/^[\w.-]+ +\S| --?[a-z]|\.(sh|py|[cm]?js) /.test(command.replace(/\$\{[^{}]*\}/g, '$')))
    return {
      message: 'all of it, spaces and arguments included, is taken as the name of the executable',
      help: 'keep the program in `command`, and move its arguments to `args`',
    };
  return undefined;
}

export const launchCommand: Rule = {
  id: 'launch-command',
  severity: 'error',
  summary: 'An MCP server, or a hook with `args`, has shell syntax that no shell reads.',
  example: () => ({
    wrong: serverWith('"command": "npx -y tickets-mcp"'),
    right: serverWith('"command": "npx", "args": ["-y", "tickets-mcp"]'),
  }),
  ...eachLaunch((launch, { report }) => {
    if (launch.inShell) return;
    const lead = `The ${launch.what} cannot start: no shell reads`;
    const command = launch.node.get('command');
    const { text = '' } = command;
    const fault = faultOf(text);
    const fromHome = scriptsOf(launch).find(({ written }) => written.startsWith('~/'));
    if (fault) {
      const message = `${lead} its \`command\`, ${quoted(text)}, so ${fault.message}.`;
      report({ ...fault, at: command.at, message });
    } else if (fromHome) {
      const message = `${lead} ${quoted(fromHome.written)}, so \`~\` is not expanded.`;
      report({ at: fromHome.node.at, message, help: 'start the path from a variable' });
    }
  }),
};
