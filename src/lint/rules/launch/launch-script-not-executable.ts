import type { Rule } from '../../rule';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import { commandOf } from '../../../catalog/declared/launch';
import { presentScriptsOf } from '../../../catalog/declared/scripts';

/** Windows has no execute bit, and is where these run. */
const WINDOWS_PROGRAM = /\.(bat|cmd|exe|ps1)$/i;

export const launchScriptNotExecutable: Rule = {
  id: 'launch-script-not-executable',
  severity: 'error',
  summary: 'A hook, status line or MCP server runs a script directly, but it has no execute bit.',
  fixable: true,
  ...eachLaunch((launch, { catalog: { tree }, report }) => {
    if (process.platform === 'win32' || commandOf(launch).includes('chmod ')) return;
    for (const { node, path, interpreter } of presentScriptsOf(launch, tree)) {
      const mode = tree.stats(path)?.mode;
      if (
        interpreter !== undefined ||
        WINDOWS_PROGRAM.test(path) ||
        mode === undefined ||
        (mode & 0o111) !== 0
      )
        continue;
      report({
        at: node.at,
        message: `The script ${quoted(path)} is not executable, so the ${launch.what} fails with "permission denied".`,
        help: 'run `chmod +x` on it, and commit the change',
        fix: { executable: path },
      });
    }
  }),
};
