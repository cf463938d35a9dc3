import type { Tree } from '../../../catalog/tree';
import type { DataNode } from '../../../platform/data-node';
import type { Rule } from '../../rule';
import { rootVariableOf, type Origin } from '../../../catalog/declared/origin';
import { RUNS_SCRIPT, SCRIPT, running } from '../../json/samples';
import { quoted } from '../../wording';
import { eachLaunch } from '../../json/each-launch';
import { commandOf, partsOf, type Launch } from '../../../catalog/declared/launch';
import { fileAt, scriptsOf } from '../../../catalog/declared/scripts';

/** `/home/node` and its like are the same in every container. */
const SOMEONES_HOME =
  /(?<=^|[\s"'=])(?:\/Users|\/home|[A-Za-z]:[\\/]{1,2}Users)[\\/]{1,2}(?!(?:node|vscode|runner|linuxbrew|Shared)\b)[\w.-]+/;
const SOMEONES_DISK = /(?<=^|[\s"'=])(?:[D-Z]:[\\/]{1,2}|\/mnt\/[a-z]\/|\/Volumes\/)[\w.-]{2,}/;
const PLACEHOLDER =
  /(?<=^|[\s"'=])(?:[A-Z]:)?[\\/]{1,2}(?:(?:absolute|full|your)[\\/]{1,2})?path[\\/_-]{1,2}to[\\/_-][^\s"']*/i;
const INSTALL_FOLDER = /(?:~|\$HOME|\$\{HOME\})"?\/\.claude\/plugins\/(?!data\b)/;

/** Whether a whole path ends in the route to one of the repository's own files. */
function endsInOwnFile(written: string, { type, dir }: Origin, tree: Tree): boolean {
  // A project's `.claude` folder may be a copy of its author's own.
  const start = type === 'plugin' ? /^(~|\$\{?HOME\}?)?\/(?!usr\/|bin\/)/ : /^\/(?!usr\/|bin\/)/;
  if (!start.test(written)) return false;
  const steps = written.split('/').slice(1).slice(-8);
  return steps.slice(0, -1).some((_, at) => fileAt(steps.slice(at).join('/'), dir, tree) !== undefined);
}

function machineFolderIn(text: string, { type }: Origin): string | undefined {
  const places = [SOMEONES_HOME, SOMEONES_DISK, ...(type === 'plugin' ? [INSTALL_FOLDER] : [])];
  return places.map((place) => place.exec(text)?.[0]).find(Boolean);
}

function machinePathsOf(launch: Launch, tree: Tree): { node: DataNode; written: string }[] {
  const { origin } = launch;
  const folders = [...partsOf(launch), ...launch.node.get('env').members].flatMap((node) => {
    const written = machineFolderIn(node.text ?? '', origin);
    return written === undefined ? [] : { node, written };
  });
  if (folders.length > 0) return folders;
  return scriptsOf(launch).filter(({ written }) => endsInOwnFile(written, origin, tree));
}

export const launchPathMachine: Rule = {
  id: 'launch-path-machine',
  severity: 'warning',
  summary: "A shared hook, status line or MCP server has a path that exists only on its author's machine.",
  example: () => ({ given: SCRIPT, wrong: running('/Users/sam/orchard/check.sh'), right: RUNS_SCRIPT }),
  ...eachLaunch((launch, { catalog: { tree }, report }) => {
    const { what, origin } = launch;
    const unfilled = partsOf(launch).find(({ text = '' }) => PLACEHOLDER.test(text));
    if (unfilled) {
      report({
        at: unfilled.at,
        message: `The path ${quoted(PLACEHOLDER.exec(unfilled.text ?? '')?.[0] ?? '')} is a placeholder that was never filled in, so the ${what} fails.`,
        help: 'write the real path, from a variable if others share this file',
      });
    }
    if (unfilled || origin.isPersonal || /^(docker|podman|ssh)\b/.test(commandOf(launch))) return;
    const root = what === 'MCP server' && origin.type !== 'plugin' ? 'HOME' : rootVariableOf(origin);
    for (const { node, written } of machinePathsOf(launch, tree)) {
      report({
        at: node.at,
        message: `The hard-coded absolute path ${quoted(written)} is machine-specific, so the ${what} fails for everyone else.`,
        help: `start the path from \`\${${root}}\``,
      });
    }
  }),
};
