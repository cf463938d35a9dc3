import type { Source } from '../../../catalog/source';
import type { Problem, Rule } from '../../rule';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import { presentScriptsOf } from '../../../catalog/declared/scripts';

function faultOf({ text, bom }: Source, path: string, interpreter: string | undefined): Problem | undefined {
  const hasCrlf = /^[^\n]*\r\n/.test(text);
  const help = 'convert it to LF, and keep it so with `eol=lf` in .gitattributes';
  if (interpreter !== undefined) {
    const message = 'has CRLF line endings, and the shell takes each carriage return as part of a command';
    return hasCrlf && /^(ba|z|da)?sh$/.test(interpreter) ? { severity: 'warning', message, help } : undefined;
  }
  if (text.startsWith('#!') && !bom)
    return hasCrlf
      ? { message: 'has a CRLF line ending on its shebang, so its interpreter is not found', help }
      : undefined;
  if (!/\.(py|[cm]?[jt]s|rb|pl)$/.test(path) || text === '') return undefined;
  return {
    message: 'does not start with a shebang, so it is not given to its interpreter',
    help: 'make `#!/usr/bin/env …` its very first bytes, or name the interpreter in the command',
  };
}

export const launchScriptShebang: Rule = {
  id: 'launch-script-shebang',
  severity: 'error',
  summary: 'A script that a hook, status line or MCP server runs has CRLF line endings, or needs a shebang.',
  ...eachLaunch((launch, { catalog: { tree }, report }) => {
    // Git for Windows checks scripts out with CRLF, and its shell runs them.
    if (process.platform === 'win32' || launch.inPowerShell) return;
    for (const { node, path, interpreter } of presentScriptsOf(launch, tree)) {
      const fault = faultOf(tree.read(path), path, interpreter);
      if (fault)
        report({
          ...fault,
          at: node.at,
          message: `The ${launch.what}'s script ${quoted(path)} ${fault.message}.`,
        });
    }
  }),
};
