// The code that a command hook runs: its command, and the scripts of the repository that it names. Nothing is run.
import type { Hook } from '../../../../catalog/declared/hooks';
import { commandOf, partsOf, type Launch } from '../../../../catalog/declared/launch';
import { presentScriptsOf, scriptsOf, type Script } from '../../../../catalog/declared/scripts';
import type { Tree } from '../../../../catalog/tree';
import { folderOf, joinPath, nameOf } from '../../../../claude/layout';
import { DataNode } from '../../../../platform/data-node';
import { JsonDocument } from '../../../../platform/json';
import { Lines, matchesIn } from '../../../../platform/text';
import { memo } from '../../../../platform/values';
import { eachLaunch } from '../../../json/each-launch';
import type { Problem, Rule } from '../../../rule';
import { quoted } from '../../../wording';

export interface Code {
  /** Undefined for the command itself. */
  path?: string;
  /** With its comments blanked. */
  text: string;
  written: string;
}

export interface Program {
  hook: Hook;
  /** The command, then its scripts. */
  parts: Code[];
  /** All of the parts. */
  text: string;
  /** False if it hands over to code that was not read, which may hold whatever seems to be missing. */
  isWhole: boolean;
  /** Whether a script is given arguments. */
  hasArguments: boolean;
  /** Whether some of the code may be meant for another event. */
  servesOtherEvents: boolean;
}

export interface Match {
  code: Code;
  at: number;
  /** The pattern's first group, else all that it matched. */
  found: string;
}

/** A larger file is a bundle, and not something that its user reads. */
const MAX_SCRIPT = 100_000;
/** Keeps a script that repeats itself quick to judge. */
const MAX_MATCHES = 200;
const HASH_COMMENTS = /^[ \t]*(?:#.*|"""[^]*?"""|<#[^]{0,5000}?#>)|[ \t]# [^"'\n]{0,200}$/gm;
const SLASH_COMMENTS = /^[ \t]*(?:\/\/.*|\/\*[^]{0,5000}?\*\/)|[ \t]\/\/ [^"'`\n]{0,200}$/gm;
const HANDS_OVER =
  /(?:^|[;&|(]|\b(?:then|exec))[ \t]*(?:source|\.|&|(?:ba)?sh|node|bun|python3?|uv run|npx tsx) +["']?[\w.]*[$/(]|\bexec +["$]|(?:require\(|from |import\()["']\.|require\((?:path\.|join)|^[ \t]*from \.|sys\.path\.|Import-Module/m;
const SETS_VARIABLES = /(?:source|\.) [^\n]{0,100}(?:\.env|activate|nvm\.sh)\b/g;
/** Their protocols have other names, which a script for several clients uses on purpose. */
const OTHER_CLIENTS = /\b(?:[cC]opilot|Cursor|[gG]emini|[cC]odex|COPILOT|CURSOR|GEMINI|CODEX)(?![a-z])/;

function scriptAt(path: string, tree: Tree): Code | undefined {
  const { text: written } = tree.read(path);
  if (written.length > MAX_SCRIPT || written.includes('\0')) return undefined;
  const comments = /\.[cm]?[jt]s$/.test(path) ? SLASH_COMMENTS : HASH_COMMENTS;
  return { path, written, text: written.replace(comments, (comment) => comment.replace(/./g, ' ')) };
}

function isSelfContained({ path = '', text }: Code, tree: Tree): boolean {
  const isNeighbour = ([, name = '']: RegExpExecArray): boolean =>
    [name, `${name}.py`].some((file) => tree.exists(joinPath(folderOf(path), file)));
  return (
    !HANDS_OVER.test(text.replace(SETS_VARIABLES, '')) &&
    !matchesIn(text, /^[ \t]*(?:from|import) (\w+)/gm).some(isNeighbour)
  );
}

function isOnOtherEvent({ written }: Script, { events, event }: Hook): boolean {
  return events.members.some(
    ({ key, value }) => key !== event && JSON.stringify(value).includes(nameOf(written)),
  );
}

/** Looks through `bash -c '…'`. */
function innermost(launch: Launch): Launch {
  const [, command] = /^(?:ba|z)?sh -l?c '([^']+)'$/.exec(commandOf(launch)) ?? [];
  if (command === undefined) return launch;
  return { ...launch, node: DataNode.of(new JsonDocument(JSON.stringify({ command }))) };
}

function programOf(launch: Launch, hook: Hook, tree: Tree): Program {
  const command = partsOf(launch)
    .map(({ text }) => text)
    .join(' ');
  const named = scriptsOf(launch);
  const scripts = presentScriptsOf(launch, tree).flatMap(({ path }) => scriptAt(path, tree) ?? []);
  const parts = [{ text: command, written: command }, ...scripts];
  const text = parts.map((part) => part.text).join('\n');
  const hasArguments = named.some((script) => script.hasArguments);
  return {
    hook,
    parts,
    text,
    isWhole: scripts.length === named.length && scripts.every((script) => isSelfContained(script, tree)),
    hasArguments,
    servesOtherEvents:
      hasArguments ||
      text.includes('hook_event_name') ||
      named.some((script) => isOnOtherEvent(script, hook)),
  };
}

export const servesOtherClients = ({ parts }: Program): boolean =>
  parts.some(({ written }) => OTHER_CLIENTS.test(written));

/** Every match of a global pattern, outside comments. */
export const findIn = ({ parts }: Program, pattern: RegExp): Match[] =>
  parts.flatMap((code) =>
    matchesIn(code.text, pattern)
      .slice(0, MAX_MATCHES)
      .map((match) => ({ code, at: match.index, found: match[1] ?? match[0] })),
  );

/** The lines that lead up to a match, and its own as far as it. Blank ones do not count. */
export const leadUpTo = ({ code, at }: Match, lines: number): string =>
  code.text
    .slice(Math.max(0, at - 1000), at)
    .split(/\n(?:\s*\n)*/)
    .slice(-lines - 1)
    .join('\n');

/** @param message goes on from the name of the script */
export function problemAt({ code, at }: Match, message: string, help: string): Problem {
  if (code.path === undefined) return { message: `The command ${message}`, help };
  const { line } = new Lines(code.text).positionOf(at);
  return { message: `The script ${quoted(code.path)} ${message}`, help: `at its line ${line}, ${help}` };
}

/** Several rules read each program. */
const programs = new WeakMap<object, Program>();

/** Checks the code of each command hook, and reports on its `command`. */
export const eachProgram = (
  problemWith: (program: Program) => Problem | undefined,
): Pick<Rule, 'json' | 'markdown'> =>
  eachLaunch((launch, { catalog, report }) => {
    const { hook, node } = launch;
    if (!hook) return;
    const read = (): Program => programOf(innermost(launch), hook, catalog.tree);
    // In YAML one handler may stand under several events.
    const problem = problemWith(
      hook.file.endsWith('.json') ? memo(programs, node.value as object, read) : read(),
    );
    if (problem) report({ at: node.get('command').at, ...problem });
  });
