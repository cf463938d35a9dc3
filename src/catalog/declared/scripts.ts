// Finds the scripts that a hook, a status line or an MCP server runs.
import type { Tree } from '../tree';
import { folderOf, joinPath, nameOf } from '../../claude/layout';
import type { DataNode } from '../../platform/data-node';
import { rootVariableOf, type Origin } from './origin';
import { commandOf, partsOf, type Launch } from './launch';
import { commandsIn, type Word } from '../../platform/shell';

interface Argument {
  /** The string that holds it, and the word there if a shell reads it. */
  node: DataNode;
  word?: Word;
  written: string;
}

export interface Script extends Argument {
  /** The program that is given the script; undefined if the script is run by itself. */
  interpreter?: string;
  /** The file in the repository, if the path starts from a variable that we can resolve. */
  path?: string;
  /** Whether it is given words of its own, apart from redirections. */
  hasArguments: boolean;
}

/** Keeps a huge command line quick to judge. */
const MAX_COMMANDS = 100;
/** What may stand before the program. */
const PREFIX = /^(\w+=|(env|exec|nohup|time|if|then|else|do|!|\{)$)/;
const PACKAGE_RUNNER = /^(npx|bunx|pnpm|poetry|pipenv)$/;
const INTERPRETER = /^((ba|z|da)?sh|node|python[\d.]*|ruby|perl|bun|deno|tsx|ts-node|uv|py|source|\.)$/;
/** What may stand before the script. Any other option may take a value, which is no script. */
const FILLER =
  /^(run|exec|python3?|-[uyA]|--(script|quiet|yes|bun)|--(no|allow|experimental|enable|max)-.*)$/;

const POWERSHELL = /^(pwsh|powershell)$/i;

/** PowerShell takes either slash, and names an environment variable `$env:NAME`. */
const fromPowerShell = (part: Argument): Argument => ({
  ...part,
  written: part.written.replaceAll('\\', '/').replace(/^\$(\{?)env:/i, '$$$1'),
});

/** The script of one simple command. */
function scriptAmong(parts: Argument[]): Omit<Script, 'hasArguments'> | undefined {
  const first = parts.findIndex(({ written }) => !PREFIX.test(written));
  const [program, ...rest] = first === -1 ? [] : parts.slice(first);
  if (!program) return undefined;
  const name = nameOf(program.written).replace(/\.exe$/i, '');
  if (POWERSHELL.test(name)) {
    const file = rest.find(({ written }) => /^[^&'\s]+\.ps1$/i.test(written));
    return file && { ...file, written: file.written.replaceAll('\\', '/'), interpreter: name };
  }
  const [next, ...others] = rest.filter(({ written }) => !FILLER.test(written));
  const isRunner = PACKAGE_RUNNER.test(name);
  if (!isRunner && !INTERPRETER.test(name)) return program.written.includes('/') ? program : undefined;
  // What follows a runner is a package, which may be the interpreter.
  const script = isRunner ? next && INTERPRETER.test(next.written) && others[0] : next;
  return script && /^[^-<>].*(\/|\.\w+$)/.test(script.written) ? { ...script, interpreter: name } : undefined;
}

/** A path with nothing left for a shell to expand. */
export const isLiteralPath = (path: string): boolean => !/[$`*?{[<>~\\%]/.test(path);

/** What follows `$NAME/`, `${NAME}/` or `${NAME:-.}/` in a path. */
export function routeFrom(variable: string, written: string): string | undefined {
  const [, braced, bare, route = ''] = /^\$(?:\{(\w+)(?::-\.)?\}|(\w+))\/(.*)$/.exec(written) ?? [];
  return (braced ?? bare) === variable && isLiteralPath(route) ? route : undefined;
}

function resolved(written: string, origin: Origin): string | undefined {
  const route = routeFrom(rootVariableOf(origin), written);
  return route === undefined || origin.dir === undefined ? undefined : joinPath(origin.dir, route);
}

function simpleCommandsOf(launch: Launch): Argument[][] {
  if (!launch.inShell) return [partsOf(launch).map((node) => ({ node, written: node.text ?? '' }))];
  const node = launch.node.get('command');
  return commandsIn(commandOf(launch)).map((words) => {
    const parts = words.map((word) => ({ node, word, written: word.text }));
    return launch.inPowerShell ? parts.map(fromPowerShell) : parts;
  });
}

export function scriptsOf(launch: Launch): Script[] {
  return simpleCommandsOf(launch)
    .slice(0, MAX_COMMANDS)
    .flatMap((parts) => {
      const script = scriptAmong(parts);
      if (!script) return [];
      const next =
        parts[parts.findIndex(({ node, word }) => node === script.node && word === script.word) + 1];
      const hasArguments = next !== undefined && !/^\d?[<>]/.test(next.written);
      return { ...script, path: resolved(script.written, launch.origin), hasArguments };
    });
}

/** Whether a relative path may start from somewhere other than the working directory. */
export const changesFolder = (launch: Launch): boolean => /(^|[\s;&(])(cd|pushd) /.test(commandOf(launch));

/** The file that a relative path would name if it started from `dir`. */
export function fileAt(written: string, dir: string | undefined, tree: Tree): string | undefined {
  if (dir === undefined || written.startsWith('/') || !isLiteralPath(written)) return undefined;
  const path = joinPath(dir, written);
  return tree.typeOf(path) === 'file' ? path : undefined;
}

/** The ways to the project's root that only a shell can follow. */
const PROJECT_ROOT = /^(\$\(git rev-parse --show-toplevel[^)]*\)|\$\{CLAUDE_PROJECT_DIR:-[^{}]*\})\//;
const USER_FOLDER = /^(~|\$HOME|\$\{HOME\})\/(?=\.claude\/)/;

/** Where a script most likely is, if no variable of the client's says so. */
function likelyPathOf({ written }: Script, { origin, hook }: Launch, tree: Tree): string | undefined {
  if (origin.type === 'project') return fileAt(written.replace(PROJECT_ROOT, ''), origin.dir, tree);
  const isBesideSettings = origin.type === 'user' && hook?.place === 'settings' && USER_FOLDER.test(written);
  return isBesideSettings
    ? fileAt(written.replace(USER_FOLDER, ''), folderOf(folderOf(hook.file)), tree)
    : undefined;
}

/** The scripts that are files in the repository, whether named from a variable or from the project's root. */
export function presentScriptsOf(launch: Launch, tree: Tree): (Script & { path: string })[] {
  return scriptsOf(launch).flatMap((script) => {
    const path = script.path ?? likelyPathOf(script, launch, tree);
    const isPresent = path !== undefined && tree.typeOf(path) === 'file' && tree.mayRead(path);
    return isPresent ? { ...script, path } : [];
  });
}
