import type { Catalog } from '../../../catalog/catalog';
import { isSetAside } from '../../../catalog/intent';
import type { Tree } from '../../../catalog/tree';
import { below, folderOf, joinPath } from '../../../claude/layout';
import type { Problem, Rule } from '../../rule';
import { RUNS_SCRIPT, SCRIPT } from '../../json/samples';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import { commandOf, type Launch } from '../../../catalog/declared/launch';
import {
  changesFolder,
  fileAt,
  isLiteralPath,
  scriptsOf,
  type Script,
} from '../../../catalog/declared/scripts';

const INSTALLED = /(^|\/)(node_modules|\.?venv|vendor|target)\//;
const BUILT = /(^|\/)(dist|build|out)\//;
const RELATIVE_SCRIPT = /^(\.\/)?\.claude\/|^[\w.][^:]*\.(sh|py|[cm]?[jt]s|rb|ps1)$/;

/** Node and its like try several extensions for a name that has none. */
const isModuleName = ({ interpreter = '', written }: Script): boolean =>
  /node|bun|tsx|npx/.test(interpreter) && !/\.\w+$/.test(written);

/** Whether the command expects that the script may be absent. A plugin's own never should be. */
function allowsForAbsence(launch: Launch): boolean {
  const command = launch.inShell ? commandOf(launch) : '';
  const fallback = launch.origin.type === 'plugin' ? /\|\|(?! ?(true|exit|:))/ : /\|\|/;
  return fallback.test(command) || /(^|[\s;&(])(\[\[?|test|if|Test-Path) /.test(command);
}

/** Where a project's relative path leads. One that leads beside the declaring file is `launch-path-relative`'s. */
function pathInProject({ written }: Script, launch: Launch, tree: Tree): string | undefined {
  const { origin, hook, node } = launch;
  if (origin.type !== 'project' || changesFolder(launch) || node.has('cwd')) return undefined;
  if (!RELATIVE_SCRIPT.test(written) || !isLiteralPath(written)) return undefined;
  const isBesideFile = hook && fileAt(written, folderOf(hook.file), tree) !== undefined;
  return isBesideFile ? undefined : joinPath(origin.dir ?? '', written);
}

function problemWith(script: Script, launch: Launch, { tree, gitignore }: Catalog): Problem | undefined {
  const { what, origin, inShell } = launch;
  const path = script.path ?? pathInProject(script, launch, tree);
  if (path === undefined || INSTALLED.test(path) || isModuleName(script)) return undefined;
  if (path.startsWith('../') || below(origin.dir ?? '', path) === undefined) {
    if (origin.type !== 'plugin') return undefined;
    return {
      severity: 'warning',
      message: `The ${what} runs ${quoted(script.written)}, which is outside the plugin and is not installed with it.`,
      help: 'move the script into the plugin',
    };
  }
  // Without a shell, a space is `launch-command`'s finding.
  if (tree.exists(path) || gitignore.ignores(path) || (!inShell && path.includes(' '))) return undefined;
  const isCertain = !BUILT.test(path) && (script.path !== undefined || script.written.includes('.claude/'));
  return {
    severity: isCertain ? 'error' : 'warning',
    message: `The script ${quoted(path)} does not exist, so the ${what} fails.`,
    help: 'correct the path, or add the missing file',
  };
}

export const launchScriptMissing: Rule = {
  id: 'launch-script-missing',
  severity: 'error',
  summary: 'A hook, status line or MCP server starts a script that does not exist.',
  example: () => ({ given: RUNS_SCRIPT, wrong: { 'checks.sh': '#!/bin/sh\nnpm run lint\n' }, right: SCRIPT }),
  ...eachLaunch((launch, { catalog, report }) => {
    // A template's paths hold where it is copied to.
    const isTemplate = launch.origin.type === 'project' && isSetAside(`${launch.origin.dir ?? ''}/`);
    if (isTemplate || allowsForAbsence(launch)) return;
    for (const script of scriptsOf(launch)) {
      const problem = problemWith(script, launch, catalog);
      if (problem) report({ ...problem, at: script.node.at });
    }
  }),
};
