// Joins two machines' records of one entry, to the same result whichever of them does it.
import { isDeepStrictEqual } from 'node:util';
import { compareText } from '../platform/text';
import { MAX_EARLIER_RUNS, NO_FAILURE, reportsOf, runIn, type AgentRecord, type Run } from './record';

/** Without the fields that are not set, which JSON would drop. */
const stored = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export const isSameRecord = (a: Run, b: Run): boolean => isDeepStrictEqual(stored(a), stored(b));

const progressOf = (run: Run): number => reportsOf(run).length + (run.analyses?.length ?? 0);

/** Whether `run` is `start`, or what became of it. */
function continues(run: Run, start: Run): boolean {
  const startsWith = (all: unknown[] = [], first: unknown[] = []): boolean =>
    isDeepStrictEqual(stored(all.slice(0, first.length)), stored(first));
  return (
    (start.time === undefined || run.time === start.time) &&
    startsWith(reportsOf(run), reportsOf(start)) &&
    startsWith(run.analyses, start.analyses)
  );
}

/** Runs with no time, as in a dump written by hand, come last and keep their order. */
function newestFirst(a: Run, b: Run): number {
  if (a.time === undefined && b.time === undefined) return 0;
  const textOf = (run: Run): string => JSON.stringify([reportsOf(run), run.analyses]);
  return (
    compareText(b.time ?? '', a.time ?? '') ||
    progressOf(b) - progressOf(a) ||
    compareText(textOf(a), textOf(b))
  );
}

/** Each run once, as far as anyone has taken it. */
function runsOf(records: AgentRecord[]): Run[] {
  const runs = records
    .flatMap((record) => [runIn({ ...record, ...NO_FAILURE }), ...(record.history ?? [])])
    .filter(({ capabilities }) => typeof capabilities === 'string');
  const isSpare = (run: Run, at: number): boolean =>
    runs.some((other, otherAt) => continues(other, run) && (otherAt < at || !continues(run, other)));
  return runs.filter((run, at) => !isSpare(run, at)).sort(newestFirst);
}

/** A failure stands until someone has gone on from it, or has begun a run since. */
function stillFails(record: AgentRecord, current: Run): boolean {
  if (record.failure === undefined) return false;
  if (record.capabilities !== null && continues(current, record)) return continues(record, current);
  return record.failedAt === undefined
    ? record.capabilities === null
    : record.failedAt > (current.time ?? '');
}

/** The newest run is current, and the others are its history. An analysis stays with the self-report that it judged. */
export function mergeRecords(own: AgentRecord, other: AgentRecord): AgentRecord {
  if (isSameRecord(own, other)) return own;
  if (Object.values(own).every((value) => value === null)) return other;
  const [current = { capabilities: null }, ...history] = runsOf([own, other]);
  const [failed] = [own, other]
    .filter((record) => stillFails(record, current))
    .sort(
      (a, b) =>
        compareText(b.failedAt ?? '', a.failedAt ?? '') || compareText(a.failure ?? '', b.failure ?? ''),
    );
  const isOvertaken = own.capabilities !== null && !continues(current, own);
  return {
    ...other,
    ...own,
    description: isOvertaken
      ? (other.description ?? own.description)
      : (own.description ?? other.description),
    ...runIn({ ...current, failure: failed?.failure, failedAt: failed?.failedAt }),
    history: history.length > 0 ? history.slice(0, MAX_EARLIER_RUNS) : undefined,
  };
}
