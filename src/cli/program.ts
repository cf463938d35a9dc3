import { Command, CommanderError, Help } from 'commander';
import { causeOf, codeOf, Failure } from '../platform/failure';
import { oneLine } from '../platform/text';
import { remark } from './output';

const COLOR_CHOICE = /^(always|never|auto)$/;

export type AddCommand = (program: Command) => void;

/** `help <command>` works, but answers none of the questions by which the commands are grouped. */
const withoutHelp = (command: Command): Command[] =>
  new Help().visibleCommands(command).filter((each) => each.name() !== 'help');

function createProgram(addCommands: AddCommand): Command {
  const program = new Command('fingerpost')
    .description('Finds out why Claude Code does not load, list or pick your skills, agents and documents.')
    .version(FINGERPOST_VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({ visibleCommands: withoutHelp })
    .configureOutput({
      outputError: (text) => remark(`fingerpost: ${oneLine(text.replace(/^error: /, ''))} (see --help)`),
    })
    .addHelpText(
      'after',
      '\nExamples:\n  fingerpost why release-notes\n  fingerpost audit\n  fingerpost match review my database migration',
    );
  addCommands(program);
  return program;
}

/** How many of the leading arguments are common options. */
function countCommonOptions(args: string[]): number {
  const [first = '', second = ''] = args;
  const takesValue =
    /^(-C|--root|--format|--scope)$/.test(first) || (first === '--color' && COLOR_CHOICE.test(second));
  const standsAlone = /^(-C.|--(root|format|scope|color)=|--(no-)?color$|--no-cache$|--json$)/.test(first);
  const count = takesValue ? 2 : Number(standsAlone);
  return count === 0 ? 0 : count + countCommonOptions(args.slice(count));
}

/** Lets common options come before a command or a subcommand too, as in `fingerpost -C dir drift status`. */
function optionsLast(command: Command, args: string[]): string[] {
  const count = command.commands.length > 0 ? countCommonOptions(args) : 0;
  const [name, ...rest] = args.slice(count);
  const subcommand = command.commands.find((candidate) => candidate.name() === name);
  return subcommand
    ? [subcommand.name(), ...optionsLast(subcommand, [...args.slice(0, count), ...rest])]
    : args;
}

/** A bare `--color` must not take the next word for its value. */
function withColorValue(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const isBare = (index: number): boolean =>
    index < end && args[index] === '--color' && !COLOR_CHOICE.test(args[index + 1] ?? '');
  return args.map((arg, index) => (isBare(index) ? '--color=always' : arg));
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  const hint = error instanceof Failure ? '' : ' Set FINGERPOST_DEBUG=1 to see where it happened.';
  remark(`fingerpost: ${oneLine(error instanceof Failure ? error.message : `${String(error)}.`)}${hint}`);
  if (process.env.FINGERPOST_DEBUG && error instanceof Error) remark(error.stack ?? '');
  process.exitCode = 2;
}

export async function runProgram(addCommands: AddCommand, args: string[]): Promise<void> {
  process.stdout.on('error', (error) => {
    // A reader such as `head` may leave before the end.
    if (codeOf(error) !== 'EPIPE') fail(new Failure(`cannot write the result: ${causeOf(error)}.`));
    process.exit();
  });
  const program = createProgram(addCommands);
  await program.parseAsync(withColorValue(optionsLast(program, args)), { from: 'user' }).catch(fail);
}
