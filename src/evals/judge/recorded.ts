// The judge's answers as a committed file, which a machine with no account can replay.
import { agentLine, skillLine } from '../../claude/listing/listing';
import { digestOf } from '../../platform/digest';
import { Failure } from '../../platform/failure';
import { compareText } from '../../platform/text';
import { groupBy } from '../../platform/values';
import type { KeptFile } from '../kept-file';
import type { Listing } from './listing';
import { validate } from './recorded.schema.json';
import type { JudgeRouter } from './router';

const FORMAT_VERSION = 1;

export interface Recorded {
  runs: number;
  listing: { name: string; digest: string }[];
  /** A query has one for each run. */
  answers: { query: string; pick: string | null; why: string; model?: string }[];
}

/** An entry whose line is not what it was when the answers were recorded. */
export interface ListingChange {
  name: string;
  change: 'added' | 'changed' | 'removed';
}

/** Each line counts whole: what the budget leaves of it differs from one machine to the next. */
const digestsOf = ({ rows }: Listing): Recorded['listing'] =>
  rows
    .map(({ label, entry }) => ({
      name: label,
      digest: digestOf(entry.kind === 'agent' ? agentLine(entry) : skillLine(entry)).slice(0, 12),
    }))
    .sort((a, b) => compareText(a.name, b.name));

function changesSince(recorded: Recorded, listing: Listing): ListingChange[] {
  const byName = (rows: Recorded['listing']): Map<string, string> =>
    new Map(rows.map(({ name, digest }) => [name, digest]));
  const [then, now] = [byName(recorded.listing), byName(digestsOf(listing))];
  return [...new Set([...now.keys(), ...then.keys()])]
    .filter((name) => then.get(name) !== now.get(name))
    .map((name) => ({ name, change: !then.has(name) ? 'added' : now.has(name) ? 'changed' : 'removed' }));
}

/** Undefined if there is no file yet. */
export function readRecorded(file: KeptFile): Recorded | undefined {
  const value: unknown = file.read(FORMAT_VERSION);
  if (value === undefined || validate(value)) return value as Recorded | undefined;
  throw new Failure(
    `${file.shownAs} does not hold answers that \`fingerpost eval\` recorded. Give --answers another file.`,
  );
}

/**
 * Gives the router the recorded answers that still hold, and returns what changed in the listing. One
 * change there makes every answer stale, as any description can take any query.
 */
export function replay(recorded: Recorded, { listing, sheet }: JudgeRouter): ListingChange[] {
  const changes = changesSince(recorded, listing);
  if (changes.length > 0) return changes;
  const usable = recorded.answers.filter(({ pick }) => pick === null || listing.rowNamed(pick));
  for (const [query, answers] of groupBy(usable, (answer) => answer.query)) {
    for (const [run, { pick, why, model }] of answers.entries())
      sheet.adopt({ query, run }, { pick: pick ?? undefined, why, model });
  }
  return [];
}

export function writeRecorded(file: KeptFile, { listing, sheet }: JudgeRouter): void {
  const answers = [...new Set(sheet.questions.map(({ query }) => query))].flatMap((query) =>
    sheet.answersTo(query).map(({ pick = null, why = '', model }) => ({ query, pick, why, model })),
  );
  file.write({ version: FORMAT_VERSION, runs: sheet.runs, listing: digestsOf(listing), answers });
}
