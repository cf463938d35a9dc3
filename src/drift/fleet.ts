// Which agents, skills and commands a drift run is about.
import { isAbsolute } from 'node:path';
import { isMarkdown, type Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { isComponent } from '../catalog/kinds';
import { findEntry } from '../catalog/lookup';
import type { ComponentKind } from '../claude/loading';
import { sha256 } from '../platform/digest';
import { Failure } from '../platform/failure';
import { compareText } from '../platform/text';
import { DRIFT_KINDS, keyOf, namedBy, type Named } from './key';

/** What the analyst and the store need to know of an entry. */
export interface Subject extends Named {
  plugin?: string;
  description: string;
  /** Claude is shown it after a skill's or a command's description. */
  whenToUse?: string;
  body: string;
  hash: string;
}

/** What `--kind` gave. With none, a fleet is the agents, and a name may be of any kind. */
export type Kinds = readonly ComponentKind[] | undefined;

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** The same in a checkout with Windows line ends. */
export const hashOf = (text: string): string => sha256(text.replaceAll('\r\n', '\n'));

/** By the key alone, so that an entry keeps its shard as the fleet grows. */
export const inShard = (key: string, shard: Shard | undefined): boolean =>
  !shard || parseInt(sha256(key).slice(0, 8), 16) % shard.count === shard.index - 1;

const namedAs = ({ kind, id }: Entry): Named => ({ kind: isComponent(kind) ? kind : 'agent', id });

export const keyOfEntry = (entry: Entry): string => keyOf(namedAs(entry));

export function subjectOf(entry: Entry): Subject {
  const { kind, home, description, whenToUse, body, source } = entry;
  return {
    ...namedAs(entry),
    plugin: home?.plugin,
    description,
    whenToUse: (kind !== 'agent' && whenToUse) || undefined,
    body,
    hash: hashOf(source.text),
  };
}

/** Of two with one id, a session in the root uses the project's agent, but the user's skill or command. */
function rankOf({ kind, home, path }: Entry): number {
  if (home?.dir === '.claude') return 2;
  if (kind !== 'agent' && home?.type === 'user') return 3;
  return isAbsolute(path) ? 0 : 1;
}

/** Every entry of these kinds by its key, in order. */
export function entriesIn(catalog: Catalog, kinds: Kinds = ['agent']): Map<string, Entry> {
  const isWanted = (kind: string): boolean => kinds.some((each) => each === kind);
  const entries = catalog.paths
    .filter(
      (path) => isMarkdown(path) && (isWanted(catalog.placementOf(path).kind) || path.includes('agents/')),
    )
    .map((path) => catalog.entryAt(path))
    .filter(({ kind }) => isWanted(kind))
    .sort((a, b) => compareText(a.id, b.id) || Number(a.isLive) - Number(b.isLive) || rankOf(a) - rankOf(b));
  return new Map(entries.map((entry) => [keyOfEntry(entry), entry]));
}

/** The entries that have a description to judge. Our own are not the user's to pay for. */
export function fleetOf(catalog: Catalog, kinds?: Kinds): Entry[] {
  const isOurs = ({ home, path }: Entry): boolean => home?.plugin === 'fingerpost' && isAbsolute(path);
  return [...entriesIn(catalog, kinds).values()].filter(
    (entry) => entry.isLive && entry.description !== '' && !isOurs(entry),
  );
}

/** The key among `known` that a user means by an id or a key. Without `kinds`, an agent has first call on its id. */
export function keyMeant(
  known: { has(key: string): boolean },
  typed: string,
  kinds: Kinds,
): string | undefined {
  if (known.has(typed) && (!kinds || kinds.includes(namedBy(typed).kind))) return typed;
  const keys = (kinds ?? DRIFT_KINDS)
    .map((kind) => keyOf({ kind, id: typed }))
    .filter((key) => known.has(key));
  if (new Set(keys).size > 1)
    throw new Failure(`"${typed}" could be ${keys.join(' or ')}. Give one of those.`);
  return keys[0];
}

/** The entry that a user means by an id, a key, a name or a path. */
export function findSubject(catalog: Catalog, typed: string, kinds?: Kinds): Entry {
  const entries = entriesIn(catalog, kinds ?? DRIFT_KINDS);
  const isAgentsName = [...entries.values()].some(({ kind, name }) => kind === 'agent' && name === typed);
  const meant = kinds ?? (isAgentsName ? ['agent'] : undefined);
  const key = keyMeant(entries, typed, meant);
  return (
    (key === undefined ? undefined : entries.get(key)) ?? findEntry(catalog, typed, meant ?? DRIFT_KINDS)
  );
}

/** The entries that the user named, else the whole fleet. */
export function selectAgents(catalog: Catalog, typed: readonly string[], kinds?: Kinds): Entry[] {
  const found = typed.map((name) => findSubject(catalog, name, kinds));
  const blank = found.find((entry) => entry.description === '');
  if (blank) throw new Failure(`${blank.path} has no description to judge. Run \`fingerpost lint\` on it.`);
  const named = new Map(found.map((entry) => [keyOfEntry(entry), entry]));
  return named.size > 0 ? [...named.values()] : fleetOf(catalog, kinds);
}
