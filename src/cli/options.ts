import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Catalog, Scope } from '../catalog/catalog';
import { findRoot } from '../platform/paths';
import { createStyle, type Style } from '../report/style';

/** The options that every command takes. */
export interface CommonOptions<Format extends string = 'text' | 'json'> {
  root?: string;
  format: Format;
  color?: boolean | string;
  cache: boolean;
  scope: Scope;
}

interface CommandSpec {
  /** The name and its arguments, such as `lint [paths...]`. */
  usage: string;
  summary: string;
  examples: string[];
  /** The first is the default. */
  formats?: readonly string[];
  scope?: Scope;
}

/** An option that takes one of some words, in any letter case, and `md` for `markdown`. */
export function choiceOption(flags: string, help: string, choices: readonly string[]): Option {
  return new Option(flags, help).choices(choices).argParser((typed) => {
    const word = typed.toLowerCase().replace(/^md$/, 'markdown');
    const choice = choices.find((each) => each.toLowerCase() === word);
    if (choice === undefined) throw new InvalidArgumentError(`Allowed choices are ${choices.join(', ')}.`);
    return choice;
  });
}

/** Adds a subcommand that has the common options. Its action should import what it needs, to keep starts fast. */
export function addCommand(
  parent: Command,
  { usage, summary, examples, formats = ['text', 'json'], scope = 'project' }: CommandSpec,
): Command {
  const scopeHelp = "`all` adds your own skills, agents and commands, and the enabled plugins'";
  return parent
    .command(usage)
    .description(summary)
    .optionsGroup('Common options:')
    .option('-C, --root <dir>', 'the project (default: the git root, else the working folder)')
    .addOption(choiceOption('--format <format>', 'what to print', formats).default(formats[0]))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .addOption(choiceOption('--scope <scope>', scopeHelp, ['project', 'all']).default(scope))
    .option('--color [when]', 'always, never or auto (default: auto, which honours NO_COLOR)')
    .option('--no-color', 'the same as --color never')
    .option('--no-cache', 'neither read nor write a cache')
    .optionsGroup('Options:')
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  fingerpost ${example}`).join('\n')}`);
}

/** Where the user's session would start. Without this, a catalog takes the root. */
export const startFolder = ({ root }: Pick<CommonOptions, 'root'>): string | undefined =>
  root === undefined ? process.cwd() : undefined;

export async function openCatalog(
  options: CommonOptions<string>,
  sessionFolder = options.scope === 'all' ? startFolder(options) : undefined,
): Promise<Catalog> {
  const { Catalog } = await import('../catalog/catalog');
  return new Catalog({ root: options.root, scope: options.scope, sessionFolder });
}

/** For a command that takes paths, which may lie in another project than the working folder. */
export async function openCatalogFor(
  typed: string[],
  options: CommonOptions<string> & { session?: boolean },
): Promise<{ catalog: Catalog; paths: string[] }> {
  const { rootForPaths } = await import('../config/root');
  const root = options.root ?? rootForPaths(typed);
  const hasMoved = options.root === undefined && root !== findRoot();
  const isForSession = options.scope === 'all' || options.session;
  return {
    catalog: await openCatalog({ ...options, root }, isForSession ? startFolder(options) : undefined),
    paths: hasMoved ? (typed.length > 0 ? typed : ['.']).map((path) => resolve(path)) : typed,
  };
}

export function styleFor({ color = 'auto' }: CommonOptions<string>): Style {
  const { NO_COLOR, TERM } = process.env;
  return createStyle(
    color === 'auto'
      ? !NO_COLOR && TERM !== 'dumb' && process.stdout.isTTY
      : color === true || color === 'always',
  );
}

/** Parses an option's value as a whole number of 1 or more. */
export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number of 1 or more.');
  return Number(text);
}

/** A parser for an option's value that lies between two bounds, both included. */
export const numberBetween =
  (min: number, max = Infinity) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(
      max === Infinity ? `Give a number of ${min} or more.` : `Give a number from ${min} to ${max}.`,
    );
  };
