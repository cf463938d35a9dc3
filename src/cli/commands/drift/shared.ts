import { InvalidArgumentError, Option } from 'commander';
import type { Kinds, Shard } from '../../../drift/fleet';
import { DRIFT_KINDS } from '../../../drift/key';
import type { CommonOptions } from '../../options';
import { print, printJson } from '../../output';

export interface DriftOptions<Format extends string = 'text' | 'json'> extends CommonOptions<Format> {
  kind?: Kinds;
}

function parseKinds(text: string, earlier: Kinds): Kinds {
  const words = text.split(',').map((word) => word.trim().toLowerCase().replace(/s$/, ''));
  if (!words.every((word) => word === 'all' || DRIFT_KINDS.some((kind) => kind === word)))
    throw new InvalidArgumentError(`Give one or more of ${DRIFT_KINDS.join(', ')}, or all.`);
  return DRIFT_KINDS.filter(
    (kind) => words.includes(kind) || words.includes('all') || earlier?.includes(kind),
  );
}

export const driftKindOption = (): Option =>
  new Option(
    '--kind <kinds>',
    `${DRIFT_KINDS.join(', ')} or all, separated by commas (default: agent)`,
  ).argParser(parseKinds);

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index < 1 || index > count) throw new InvalidArgumentError('Give i/n with i from 1 to n, such as 2/4.');
  return { index, count };
}

/** Prints a small result in the format asked for. */
export function printResult({ format }: CommonOptions, json: object, text: string): void {
  if (format === 'json') printJson(json);
  else print(text);
}
