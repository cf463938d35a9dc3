// The changes that would each let every description stay.
import type { Entry } from '../../catalog/entry';
import { BUNDLED_SKILLS } from '../../claude/listing/bundled';
import { costOf, totalOf } from '../../claude/listing/fit';
import type { Row } from '../../claude/listing/rows';
import { BUDGET_VARIABLE, type ListingSettings } from '../../claude/listing/settings';
import { firstWhere } from '../../platform/search';
import { counted, grouped, oneLine } from '../../platform/text';
import { groupBy } from '../../platform/values';

export type Remedy =
  /** Give a key of settings.json, or an environment variable, this value. */
  | { kind: 'setting' | 'variable'; name: string; value: number | boolean }
  /** Rewrite the `count` descriptions that are longer than `chars`. */
  | { kind: 'shorten'; chars: number; count: number }
  | { kind: 'disable-plugins'; plugins: string[] };

type Rows = Row<Entry>[];

interface Listing {
  /** The repository's plugin that is in it. */
  plugin?: string;
  rows: Rows;
}

/** Below this a description can no longer say when to use the skill. */
const SHORTEST_USEFUL = 80;
const MOST_PLUGINS_TO_DISABLE = 3;

/** The greatest length, from SHORTEST_USEFUL up, that fits. */
function longestThatFits(limit: number, fits: (chars: number) => boolean): number | undefined {
  const fitting = firstWhere(limit - SHORTEST_USEFUL + 1, (more) => !fits(SHORTEST_USEFUL + more));
  return fitting > 0 ? SHORTEST_USEFUL + fitting - 1 : undefined;
}

function raisedBudget(needed: number, { fraction, window }: ListingSettings): Remedy[] {
  if (fraction === undefined) return [{ kind: 'variable', name: BUDGET_VARIABLE, value: needed }];
  // One spare character, since the client rounds the product down.
  const value = Math.ceil(((needed + 1) * 1000) / (window.tokens * window.charsPerToken)) / 1000;
  return value <= 1 ? [{ kind: 'setting', name: 'skillListingBudgetFraction', value }] : [];
}

/** The installed plugins whose skills were never used, the costliest first. */
function idlePlugins(rows: Rows, kept: Set<string | undefined>, settings: ListingSettings): string[] {
  const size = (own: Rows): number => totalOf(own.map((row) => costOf(row, settings.maxChars)));
  return [...groupBy(rows, (row) => row.skill?.home?.plugin)]
    .filter(([plugin, own]) => !kept.has(plugin) && !own.some(({ id }) => settings.priorities.has(id)))
    .sort(([, a], [, b]) => size(b) - size(a))
    .flatMap(([plugin]) => plugin ?? []);
}

/** Whether every listing would fit if each row had this cost. A row with none is gone. */
function fitsWith(
  listings: Listing[],
  budget: number,
  cost: (row: Row<Entry>) => number | undefined,
): boolean {
  return listings.every(({ rows }) => totalOf(rows.flatMap((row) => cost(row) ?? [])) <= budget);
}

const fitsWithout = (
  listings: Listing[],
  { budget, maxChars }: ListingSettings,
  leaves: (row: Row<Entry>) => boolean,
): boolean => fitsWith(listings, budget, (row) => (leaves(row) ? undefined : costOf(row, maxChars)));

function shorterDescriptions(listings: Listing[], { budget, maxChars }: ListingSettings): Remedy[] {
  const chars = longestThatFits(maxChars, (most) =>
    fitsWith(listings, budget, (row) => costOf(row, row.skill ? most : maxChars)),
  );
  if (chars === undefined) return [];
  const longer = listings.flatMap(({ rows }) => rows.filter((row) => row.skill && row.text.length > chars));
  return [{ kind: 'shorten', chars, count: new Set(longer.map(({ id }) => id)).size }];
}

function fewerPlugins(listings: Listing[], settings: ListingSettings): Remedy[] {
  const idle = idlePlugins(listings[0]?.rows ?? [], new Set(listings.map(({ plugin }) => plugin)), settings);
  const plugins = idle
    .slice(0, MOST_PLUGINS_TO_DISABLE)
    .map((_, index) => idle.slice(0, index + 1))
    .find((some) => fitsWithout(listings, settings, (row) => some.includes(row.skill?.home?.plugin ?? '')));
  return plugins ? [{ kind: 'disable-plugins', plugins }] : [];
}

function noBundledSkills(listings: Listing[], settings: ListingSettings): Remedy[] {
  const optional = new Set(BUNDLED_SKILLS.filter(({ permanent }) => !permanent).map(({ id }) => id));
  const fits = fitsWithout(listings, settings, (row) => !row.skill && optional.has(row.id));
  return fits ? [{ kind: 'setting', name: 'disableBundledSkills', value: true }] : [];
}

function lowerCap(listings: Listing[], { budget, maxChars }: ListingSettings): Remedy[] {
  const value = longestThatFits(maxChars, (most) => fitsWith(listings, budget, (row) => costOf(row, most)));
  return value === undefined ? [] : [{ kind: 'setting', name: 'skillListingMaxDescChars', value }];
}

/** @param listings those that overflow, the heaviest first */
export function remediesFor(listings: Listing[], settings: ListingSettings): Remedy[] {
  const [heaviest] = listings;
  if (!heaviest) return [];
  return [
    ...raisedBudget(totalOf(heaviest.rows.map((row) => costOf(row, settings.maxChars))), settings),
    ...shorterDescriptions(listings, settings),
    ...fewerPlugins(listings, settings),
    ...noBundledSkills(listings, settings),
    ...lowerCap(listings, settings),
  ];
}

export function remedyText(remedy: Remedy): string {
  switch (remedy.kind) {
    case 'setting':
      return `set "${remedy.name}": ${String(remedy.value)} in settings.json`;
    case 'variable':
      return `set ${remedy.name}=${String(remedy.value)}`;
    case 'shorten':
      return `shorten ${counted(remedy.count, 'description')} to ${grouped(remedy.chars)} characters`;
    case 'disable-plugins':
      return `disable ${oneLine(remedy.plugins.join(', '))}, whose skills you have not used`;
  }
}
