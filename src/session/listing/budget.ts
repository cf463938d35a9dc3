// Forecasts the skill listing that Claude Code will send.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { widthOf } from '../../claude/listing/listing';
import { costOf, droppedRows, totalOf } from '../../claude/listing/fit';
import { rowsOf, type HiddenReason, type Row } from '../../claude/listing/rows';
import { groupBy } from '../../platform/values';
import { remediesFor, type Remedy } from './remedies';
import { sessionOf, type Session, type SessionTarget } from '../session';
import { unreadIn } from '../unread';
import { installationsOf, type Counted, type Installation } from './loaded-together';

export interface SkillForecast {
  id: string;
  path: string;
  plugin?: string;
  listed: 'full' | 'name-only' | 'hidden';
  /** Why it is not listed in full. `budget` means that its description is dropped for want of room. */
  reason?: 'budget' | 'not-loaded' | 'blocked' | HiddenReason;
  /** The characters that its line takes with its description, whether or not there is room; 0 if it is hidden. */
  cost: number;
  /** How many characters are cut off the end of its description, if any are. */
  cut?: number;
  /** Other files with this id, which it keeps out of the listing. */
  shadows?: string[];
}

/** In characters. */
interface Sizes {
  /** The size of the listing that is sent. It is over the budget only if the names alone do not fit. */
  used: number;
  /** Its size if nothing were dropped. */
  needed: number;
  /** The part of `used` that Claude Code's own skills take: an estimate. */
  bundled: number;
}

/** In a marketplace the sizes are those of the session with the heaviest plugin. */
export interface Forecast extends Sizes {
  /** In tokens. */
  window: number;
  /** The model that the window was taken from, if one is named. */
  model?: string;
  /** That model is the one that the latest session here ran. */
  modelObserved: boolean;
  budget: number;
  counted: Counted;
  /** How many descriptions are dropped for want of room. */
  dropped: number;
  /** Whether a real session drops descriptions. A library's skills are left out of this, as few install one whole. */
  overflows: boolean;
  /** One for each id: those in the listing, in its order, then the hidden ones. */
  skills: SkillForecast[];
  /** The repository's plugins, the heaviest first, each in a session without the others. */
  plugins: { name: string; cost: number; dropped: number }[];
  /** Any one of them would keep every description. */
  remedies: Remedy[];
  /** Settings files that the client passes over whole, each with the key whose value it refuses. */
  ignoredSettings: { path: string; key: string }[];
  /** Skills and commands that could not be read, and so are missing from the sizes. */
  unread: string[];
}

interface SessionForecast extends Sizes {
  plugin?: string;
  rows: Row<Entry>[];
  skills: SkillForecast[];
}

const identify = ({ id, path, home }: Entry): Pick<SkillForecast, 'id' | 'path' | 'plugin'> => ({
  id,
  path,
  plugin: home?.plugin,
});

const hiddenSkill = (entry: Entry, reason: SkillForecast['reason']): SkillForecast => ({
  ...identify(entry),
  listed: 'hidden',
  reason,
  cost: 0,
});

const countDropped = (skills: SkillForecast[]): number =>
  skills.filter(({ reason }) => reason === 'budget').length;

function forecastSession(
  { plugin, entries }: Installation,
  { listing: settings, workflows }: Session,
): SessionForecast {
  const { maxChars } = settings;
  const { rows, hidden, shadowed } = rowsOf(entries, settings, workflows);
  const dropped = droppedRows(rows, settings);
  const losers = groupBy(shadowed, ({ id }) => id);
  const sent = (row: Row<Entry>): number => (dropped.has(row) ? widthOf(row.name) : costOf(row, maxChars));
  const listed = rows.flatMap((row): SkillForecast | [] => {
    if (!row.skill) return [];
    const reason = dropped.has(row) ? 'budget' : row.text === '' ? 'override' : undefined;
    return {
      ...identify(row.skill),
      listed: reason ? 'name-only' : 'full',
      reason,
      cost: costOf(row, maxChars),
      cut: row.text.length > maxChars ? row.text.length - maxChars + 1 : undefined,
      shadows: losers.get(row.id)?.map(({ path }) => path),
    };
  });
  return {
    plugin,
    rows,
    used: totalOf(rows.map(sent)),
    needed: totalOf(rows.map((row) => costOf(row, maxChars))),
    bundled: totalOf(rows.filter((row) => !row.skill).map(sent)),
    skills: [...listed, ...[...hidden].map(([entry, reason]) => hiddenSkill(entry, reason))],
  };
}

const ownSkills = ({ plugin, skills }: SessionForecast): SkillForecast[] =>
  plugin === undefined ? [] : skills.filter((skill) => skill.plugin === plugin);

/** Each plugin's skills as they fare in its own session, and all others as they fare in the heaviest. */
function mergeSkills(heaviestFirst: SessionForecast[], unloaded: SkillForecast[]): SkillForecast[] {
  const offered = new Set(heaviestFirst.map(({ plugin }) => plugin));
  const [heaviest, ...others] = heaviestFirst as [SessionForecast, ...SessionForecast[]];
  const all = [
    ...heaviest.skills.filter(({ plugin }) => plugin === heaviest.plugin || !offered.has(plugin)),
    ...others.flatMap(ownSkills),
    ...unloaded,
  ];
  const listedFirst = all.sort((a, b) => Number(a.listed === 'hidden') - Number(b.listed === 'hidden'));
  return [...groupBy(listedFirst, ({ id }) => id).values()].flatMap((same) => same.slice(0, 1));
}

export function forecastBudget(catalog: Catalog, target: SessionTarget = {}): Forecast {
  const session = sessionOf(catalog, target);
  const settings = session.listing;
  const { counted, base, sessions, unloaded } = installationsOf(session);
  const unreadable = [...session.members.values()].filter(
    ({ kind, source }) => kind !== 'agent' && source.unreadable,
  );
  const forecasts = sessions
    .map((installation) => forecastSession(installation, session))
    .sort((a, b) => b.needed - a.needed);
  const [{ used, needed, bundled }] = forecasts as [SessionForecast];
  const skills = mergeSkills(
    forecasts,
    unloaded.map((entry) => hiddenSkill(entry, session.members.has(entry.path) ? 'blocked' : 'not-loaded')),
  );
  const dropped = countDropped(skills);
  return {
    window: settings.window.tokens,
    model: settings.model,
    modelObserved: settings.isObserved,
    budget: settings.budget,
    used,
    needed,
    bundled,
    counted,
    dropped,
    overflows: countDropped(counted === 'library' ? forecastSession(base, session).skills : skills) > 0,
    skills,
    plugins: forecasts.flatMap((forecast) => {
      const own = ownSkills(forecast);
      const cost = own.reduce((sum, skill) => sum + skill.cost, 0);
      return forecast.plugin === undefined ? [] : { name: forecast.plugin, cost, dropped: countDropped(own) };
    }),
    remedies: remediesFor(
      forecasts.filter((forecast) => countDropped(forecast.skills) > 0),
      settings,
    ),
    ignoredSettings: session.settings.refused.map(({ file, key }) => ({
      path: catalog.tree.pathOf(file),
      key,
    })),
    unread: [...new Set([...unreadIn(session.catalog), ...unreadable.map(({ path }) => path)])],
  };
}
