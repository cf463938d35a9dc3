import type { Tree } from '../../../catalog/tree';
import { folderOf, joinPath } from '../../../claude/layout';
import { applyEdits } from '../../../platform/text';
import type { Fix } from '../../finding';
import type { Problem, Rule } from '../../rule';
import { rootVariableOf } from '../../../catalog/declared/origin';
import { RUNS_SCRIPT, SCRIPT, running } from '../../json/samples';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import type { Launch } from '../../../catalog/declared/launch';
import { changesFolder, fileAt, routeFrom, scriptsOf, type Script } from '../../../catalog/declared/scripts';

const leadOf = ({ written }: Script): string =>
  `The relative path ${quoted(written)} starts from the working directory`;

function anchored({ node, word, written }: Script, { origin, inPowerShell }: Launch): Fix | undefined {
  // In PowerShell a quoted path is text, and no longer a command.
  if (inPowerShell) return undefined;
  const path = `\${${rootVariableOf(origin)}}/${joinPath(written)}`;
  return node.replacedBy(word ? applyEdits(node.text ?? '', [{ ...word, text: `"${path}"` }]) : path);
}

function pluginProblem(script: Script, launch: Launch, tree: Tree): Problem | undefined {
  const { what, origin } = launch;
  const help = 'start the path with `${CLAUDE_PLUGIN_ROOT}/`';
  if (fileAt(script.written, origin.dir, tree) !== undefined)
    return {
      message: `${leadOf(script)}, not from the plugin, so the ${what} does not find its script.`,
      help,
      fix: anchored(script, launch),
      // The script of the user's project may be the one that is meant.
      unsafe: true,
    };
  const route = routeFrom('CLAUDE_PROJECT_DIR', script.written);
  if (route === undefined || fileAt(route, origin.dir, tree) === undefined) return undefined;
  const message = `${quoted(script.written)} is sought in the user's project, but the script is in the plugin.`;
  return { severity: 'warning', message, help };
}

/** A session starts in the project, but its hooks follow Claude's `cd`. */
function projectProblem(script: Script, launch: Launch, tree: Tree): Problem | undefined {
  const { hook, origin } = launch;
  if (!hook || fileAt(script.written, origin.dir, tree) === undefined) return undefined;
  // The reference's own frontmatter examples are written this way.
  const isAdvice = hook.place !== 'settings' || hook.event === 'SessionStart' || hook.event === 'Setup';
  return {
    severity: isAdvice ? 'info' : 'warning',
    message: `${leadOf(script)}, so the hook fails once Claude has changed to another folder.`,
    help: 'start the path with `${CLAUDE_PROJECT_DIR}/`, in double quotes',
    fix: anchored(script, launch),
  };
}

function besideFileProblem(script: Script, { hook, origin }: Launch, tree: Tree): Problem | undefined {
  if (!hook || fileAt(script.written, folderOf(hook.file), tree) === undefined) return undefined;
  return {
    message: `${leadOf(script)}, not from this file's folder, so the hook does not find its script.`,
    help: `write the whole path from \`\${${rootVariableOf(origin)}}\``,
  };
}

export const launchPathRelative: Rule = {
  id: 'launch-path-relative',
  severity: 'error',
  summary: 'A script is named by a relative path, which starts from wherever the session happens to be.',
  fixable: true,
  example: () => ({ given: SCRIPT, wrong: running('./check.sh'), right: RUNS_SCRIPT }),
  ...eachLaunch((launch, { catalog: { tree }, report }) => {
    if (changesFolder(launch)) return;
    const problemWith = launch.origin.type === 'plugin' ? pluginProblem : projectProblem;
    for (const script of scriptsOf(launch)) {
      const problem = problemWith(script, launch, tree) ?? besideFileProblem(script, launch, tree);
      if (problem) report({ ...problem, at: script.node.at });
    }
  }),
};
