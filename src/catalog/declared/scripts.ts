// Finds the scripts that a hook, a status line or an MCP server runs.
import type { Tree } from '../tree';
import { joinPath, nameOf } from '../../claude/layout';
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
}

/** Keeps a huge command line quick to judge. */
const MAX_COMMANDS = 100;
/** What may stand before the program. */
const PREFIX = /^(\w+=|(env|exec|nohup|time|if|then|else|do|!|\{)$)/;
const PACKAGE_RUNNER = /^(npx|bunx|pnpm|poetry|pipenv)$/;
const INTERPRETER = /^((ba|z|da)?sh|node|python[\d.]*|ruby|perl|bun|deno|tsx|ts-node|uv|pwsh|source|\.)$/;
/** What may stand before the script. Any other option may take a value, which is no script. */
const FILLER =
  /^(run|exec|python3?|-[uyA]|-File|-NoProfile|--(script|quiet|yes|bun)|--(no|allow|experimental|enable|max)-.*)$/;

/** The script of one simple command. */
function scriptAmong(parts: Argument[]): Script | undefined {
  const first = parts.findIndex(({ written }) => !PREFIX.test(written));
  const [program, ...rest] = first === -1 ? [] : parts.slice(first);
  if (!program) return undefined;
  const name = nameOf(program.written);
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
  return commandsIn(commandOf(launch)).map((words) =>
    words.map((word) => ({ node, word, written: word.text })),
  );
}

export function scriptsOf(launch: Launch): Script[] {
  return simpleCommandsOf(launch)
    .slice(0, MAX_COMMANDS)
    .flatMap((parts) => scriptAmong(parts) ?? [])
    .map((script) => ({ ...script, path: resolved(script.written, launch.origin) }));
}

/** Whether a relative path may start from somewhere other than the working directory. */
export const changesFolder = (launch: Launch): boolean => /(^|[\s;&(])(cd|pushd) /.test(commandOf(launch));

/** The file that a relative path would name if it started from `dir`. */
export function fileAt(written: string, dir: string | undefined, tree: Tree): string | undefined {
  if (dir === undefined || written.startsWith('/') || !isLiteralPath(written)) return undefined;
  const path = joinPath(dir, written);
  return tree.typeOf(path) === 'file' ? path : undefined;
}

/** The scripts that are files in the repository, whether named from a variable or from the project's root. */
export function presentScriptsOf(launch: Launch, tree: Tree): (Script & { path: string })[] {
  const { type, dir } = launch.origin;
  return scriptsOf(launch).flatMap((script) => {
    const path = script.path ?? (type === 'project' ? fileAt(script.written, dir, tree) : undefined);
    const isPresent = path !== undefined && tree.typeOf(path) === 'file' && tree.mayRead(path);
    return isPresent ? { ...script, path } : [];
  });
}
