// The skills and agents as the judge is shown them: the lines of a session's listing.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { agentLine, aliasOf, nameLine, skillLine } from '../../claude/listing/listing';
import { inListingOrder } from '../../claude/listing/order';
import { oneLine } from '../../platform/text';
import { forecastBudget } from '../../session/listing/budget';
import { sessionOf } from '../../session/session';
import { areTwins, isInstalledWhole } from '../library';

/** What a session does to the skills' lines. */
export interface Room {
  maxChars: number;
  /** The paths of the skills that it lists without a description. */
  nameOnly: Set<string>;
}

export function roomIn(catalog: Catalog): Room {
  const { counted, skills } = forecastBudget(catalog);
  const bare = skills.filter(
    ({ listed, reason }) => listed === 'name-only' && (isInstalledWhole(counted) || reason !== 'budget'),
  );
  return {
    maxChars: sessionOf(catalog).listing.maxChars,
    nameOnly: new Set(bare.map(({ path }) => path)),
  };
}

interface Row {
  entry: Entry;
  /** What the judge calls it: its id, numbered if an earlier row has that. */
  label: string;
  line: string;
}

function lineOf(entry: Entry, { maxChars, nameOnly }: Room): string {
  if (entry.kind === 'agent') return agentLine(entry);
  return nameOnly.has(entry.path) ? nameLine(entry.id, aliasOf(entry)) : skillLine(entry, maxChars);
}

/** No text may open a line of its own, or close the tag that it stands in. */
const asData = (text: string): string => oneLine(text).replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const tagged = (tag: string, rows: Row[]): string[] =>
  rows.length === 0 ? [] : [`<${tag}>`, ...rows.map(({ line }) => line), `</${tag}>`];

export class Listing {
  readonly rows: Row[] = [];
  readonly text: string;
  readonly #byLabel = new Map<string, Row>();

  constructor(library: Entry[], room: Room) {
    const skills = inListingOrder(library.filter(({ kind }) => kind !== 'agent'));
    const agents = library.filter(({ kind }) => kind === 'agent');
    const rowsOf = (entries: Entry[]): Row[] => entries.flatMap((entry) => this.#add(entry, room) ?? []);
    this.text = [...tagged('skills', rowsOf(skills)), ...tagged('agents', rowsOf(agents))].join('\n');
  }

  /** The row that the judge means by a label, by the alias that a line shows, or by both together. */
  rowNamed(said: string): Row | undefined {
    const name = said.trim();
    const aliased = this.rows.filter(({ entry }) => entry.kind !== 'agent' && aliasOf(entry) === name);
    return (
      this.#byLabel.get(name) ??
      this.#byLabel.get(name.replace(/ \(\S+\)$/, '')) ??
      (aliased.length === 1 ? aliased[0] : undefined)
    );
  }

  /** A twin of an earlier row gets none. */
  #add(entry: Entry, room: Room): Row | undefined {
    const id = asData(entry.id);
    let label = id;
    for (let count = 2, row; (row = this.#byLabel.get(label)); label = `${id}#${count++}`) {
      if (areTwins(row.entry, entry)) return undefined;
    }
    const row = { entry, label, line: asData(`- ${label}${lineOf(entry, room).slice(2 + entry.id.length)}`) };
    this.rows.push(row);
    this.#byLabel.set(label, row);
    return row;
  }
}
