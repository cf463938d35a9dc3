// Whether what a hook or an MCP server starts is there. Nothing is run to find out.
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { commandOf, type Launch } from '../../catalog/declared/launch';
import { changesFolder, isLiteralPath, scriptsOf } from '../../catalog/declared/scripts';
import { statsOf } from '../../catalog/stats';
import type { Home } from '../../claude/layout';
import { withHome } from '../../platform/paths';
import type { Session } from '../session';
import type { Cause } from '../standing';

type Fault = Pick<Cause, 'reason' | 'message' | 'help'>;

/** The scripts whose place is known, each by its absolute path. */
export function scriptFilesOf(
  { catalog }: Session,
  launch: Launch,
  home: Home | undefined,
): { file: string; isRunItself: boolean }[] {
  const { tree, sessionFolder } = catalog;
  const variables: Record<string, string | undefined> = {
    HOME: launch.inShell || launch.what === 'MCP server' ? homedir() : undefined,
    CLAUDE_PROJECT_DIR: sessionFolder,
    CLAUDE_PLUGIN_ROOT: home?.type === 'plugin' ? tree.absolute(home.dir) : undefined,
  };
  return scriptsOf(launch).flatMap(({ written, interpreter }) => {
    const path = (launch.inShell ? withHome(written) : written).replace(
      /\$\{?(\w+)\}?/g,
      (whole, name: string) => variables[name] ?? whole,
    );
    if (!isLiteralPath(path) || (!isAbsolute(path) && changesFolder(launch))) return [];
    return { file: resolve(sessionFolder, path), isRunItself: interpreter === undefined };
  });
}

function scriptFault(session: Session, launch: Launch, home: Home | undefined): Fault | undefined {
  for (const { file, isRunItself } of scriptFilesOf(session, launch, home)) {
    const stats = statsOf(file);
    if (!stats)
      return {
        reason: 'launch-script-missing',
        message: `It starts ${file}, which does not exist.`,
        help: 'correct the path; a relative one starts from the folder where the session does',
      };
    if (isRunItself && (stats.mode & 0o111) === 0)
      return {
        reason: 'launch-script-not-executable',
        message: `It starts ${file}, which is not executable.`,
        help: 'run `chmod +x` on it',
      };
  }
  return undefined;
}

/** A shell's own words, which need no file. */
const SHELL_WORDS =
  /^(\.|alias|break|case|cd|command|declare|echo|eval|exec|exit|export|false|for|function|hash|let|local|printf|pushd|pwd|read|return|set|shift|shopt|source|time|trap|true|type|ulimit|umask|unset|until|wait|while)$/;

function programFault({ settings }: Session, launch: Launch): Fault | undefined {
  const command = commandOf(launch);
  if (!launch.inShell && /^[\w.+-]+ /.test(command))
    return {
      reason: 'launch-command',
      message: 'Its `command` holds arguments, and no shell splits them, so no such program is found.',
      help: 'keep the program in `command`, and move the rest to `args`',
    };
  const program = launch.inShell ? (/^\S+(?= (?!\()|$)/.exec(command)?.[0] ?? '') : command;
  if (!/^[\w.+-]+$/.test(program) || launch.node.get('env').has('PATH')) return undefined;
  if (launch.inShell && SHELL_WORDS.test(program)) return undefined;
  const folders = settings.variable('PATH').value.split(delimiter);
  if (folders.some((folder) => statsOf(join(folder, program)))) return undefined;
  return {
    reason: 'program-missing',
    message: `Its command, \`${program}\`, is not found on the PATH.`,
    help: 'install it, or give its absolute path',
  };
}

/** Windows has other rules for finding and running a file, which are not modelled. */
export function launchCauses(
  session: Session,
  launch: Launch,
  path: string,
  home: Home | undefined,
): Cause[] {
  if (process.platform === 'win32' || !launch.node.has('command')) return [];
  // A command that tests for its script, or has a fallback, expects that it may be missing.
  if (launch.inShell && /\|\||(^|[\s;&])(\[|test|if) /.test(commandOf(launch))) return [];
  const fault = programFault(session, launch) ?? scriptFault(session, launch, home);
  return fault ? [{ step: 'runs', path, ...fault }] : [];
}
