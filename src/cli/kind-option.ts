import { InvalidArgumentError, Option } from 'commander';
import type { Kind } from '../catalog/kinds';

/** By what a user may type. Importing the catalog's own list would load a YAML parser for `--help`. */
const PLURALS: Record<Kind, string> = {
  skill: 'skills',
  agent: 'agents',
  command: 'commands',
  rule: 'rules',
  instructions: 'instructions',
  doc: 'docs',
};
const KINDS = Object.keys(PLURALS) as Kind[];

function kindFrom(typed: string): Kind {
  const word = typed.trim().toLowerCase();
  const kind = KINDS.find((known) => word === known || word === PLURALS[known]);
  if (!kind) throw new InvalidArgumentError(`Give one or more of ${KINDS.join(', ')}.`);
  return kind;
}

/** `--kind skill,agent`, which may also be repeated. */
export const kindOption = (): Option =>
  new Option('--kind <kinds>', `only these, separated by commas: ${KINDS.join(', ')}`).argParser(
    (text, earlier: Kind[] | undefined) => [...(earlier ?? []), ...text.split(',').map(kindFrom)],
  );
