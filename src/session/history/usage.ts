// Sets how often each skill and agent was used beside what it costs in the listing.
import { isMarkdown, type Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { Kind } from '../../catalog/kinds';
import { agentLine, aliasOf, widthOf } from '../../claude/listing/listing';
import type { Use } from '../../claude/transcripts/transcript';
import { compareText } from '../../platform/text';
import { groupBy } from '../../platform/values';
import { forecastBudget, type SkillForecast } from '../listing/budget';
import { sessionOf } from '../session';
import { readHistory, type History } from './uses';

export interface EntryUsage {
  id: string;
  kind: Kind;
  path: string;
  /** `chosen` plus `typed`. */
  uses: number;
  /** By Claude. */
  chosen: number;
  /** By the user, as a slash command. */
  typed: number;
  /** An ISO 8601 time. */
  lastUsed?: string;
  /** In characters of the listing. */
  cost: number;
  listed: SkillForecast['listed'];
}

export interface Usage extends Pick<History, 'transcripts' | 'unreadable'> {
  /** The most used first; among equals, the costliest. */
  entries: EntryUsage[];
  /** What Claude called in this project that is not among the entries: built in, out of scope, or gone. */
  others: { name: string; kind: Use['kind']; uses: number }[];
  /** The user's own prompts that led Claude to each entry, by its path: each once, the newest first. */
  prompts: Map<string, string[]>;
}

type Tracked = Pick<EntryUsage, 'cost' | 'listed'> & { entry: Entry };

const DAY_MS = 24 * 60 * 60 * 1000;

function trackedIn(catalog: Catalog): Tracked[] {
  const { skills, counted } = forecastBudget(catalog);
  const inRepository = catalog.paths.filter(isMarkdown).flatMap((path) => catalog.homeOf(path) ?? []);
  const plugins =
    counted === 'project' ? [] : [...new Set(inRepository)].filter(({ type }) => type === 'plugin');
  const offered = plugins.flatMap((home) => catalog.membersOf(home)).filter(({ kind }) => kind === 'agent');
  const session = sessionOf(catalog);
  const own = [...session.agents.values()].filter(({ path }) => session.mayShow(path));
  const agents = new Map([...offered, ...own].map((agent) => [agent.id, agent]));
  return [
    ...skills
      .filter(({ reason }) => reason !== 'not-loaded')
      .map(({ path, cost, listed }) => ({ entry: catalog.entryAt(path), cost, listed })),
    ...[...agents.values()].map((entry) => ({
      entry,
      cost: widthOf(agentLine(entry)),
      listed: 'full' as const,
    })),
  ];
}

const keyOf = (kind: Kind, name: string): string => `${kind === 'agent' ? 'agent' : 'skill'} ${name}`;

/** Entries by every name that the client takes for them. An id beats an alias, and an alias a bare name. */
function byName(entries: Entry[]): Map<string, Entry> {
  const skills = entries.filter(({ kind }) => kind !== 'agent');
  const inPlugins = skills.filter(
    ({ home, frontmatter }) => home?.type === 'plugin' && 'name' in frontmatter.data,
  );
  const bare = [...groupBy(inPlugins, ({ name }) => name).values()]
    .filter((same) => same.length === 1)
    .flat();
  return new Map([
    ...bare.map((entry) => [keyOf(entry.kind, entry.name), entry] as const),
    ...skills.map((entry) => [keyOf(entry.kind, aliasOf(entry) ?? entry.id), entry] as const),
    ...entries.map((entry) => [keyOf(entry.kind, entry.id), entry] as const),
  ]);
}

function usageOf({ entry, cost, listed }: Tracked, uses: Use[]): EntryUsage {
  const typed = uses.filter((use) => use.typed).length;
  const last = uses[0]?.at;
  const lastUsed = last === undefined ? undefined : new Date(last).toISOString();
  const { id, kind, path } = entry;
  return { id, kind, path, uses: uses.length, chosen: uses.length - typed, typed, lastUsed, cost, listed };
}

/** A project's own entries count only in its sessions; the user's and a plugin's count in any. */
export async function measureUsage(catalog: Catalog, { days }: { days?: number } = {}): Promise<Usage> {
  const tracked = trackedIn(catalog);
  const travels = (entry: Entry): boolean => entry.home?.type !== 'project';
  const { uses, transcripts, unreadable } = await readHistory(catalog.root, {
    everywhere: tracked.some(({ entry }) => travels(entry)),
    since: days === undefined ? undefined : Date.now() - days * DAY_MS,
  });
  const named = byName(tracked.map(({ entry }) => entry));
  const byEntry = groupBy(uses, ({ kind, name, here }) => {
    const entry = named.get(keyOf(kind, name));
    return entry && (here || travels(entry)) ? entry : undefined;
  });
  const usesOf = (entry: Entry): Use[] => byEntry.get(entry) ?? [];
  // Typed names are left out, since most are the client's own, such as /clear.
  const unknown = (byEntry.get(undefined) ?? []).filter(({ here, typed }) => here && !typed);
  return {
    transcripts,
    unreadable,
    entries: tracked
      .map((one) => usageOf(one, usesOf(one.entry)))
      .sort((a, b) => b.uses - a.uses || b.cost - a.cost || compareText(a.id, b.id)),
    others: [...groupBy(unknown, ({ kind, name }) => keyOf(kind, name)).values()]
      .flatMap((same) => same.slice(0, 1).map(({ name, kind }) => ({ name, kind, uses: same.length })))
      .sort((a, b) => b.uses - a.uses),
    prompts: new Map(
      tracked.map(({ entry }) => [
        entry.path,
        [...new Set(usesOf(entry).flatMap(({ prompt }) => prompt ?? []))],
      ]),
    ),
  };
}
