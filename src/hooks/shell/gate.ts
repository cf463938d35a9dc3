// Runs at the end of every turn, so it finds that nothing has changed without loading the rules.
import {
  toolRunsBetween,
  transcriptSizes,
  type Sizes,
  type ToolRun,
} from '../../claude/transcripts/tool-runs';
import type { SessionPlace } from '../../config/session-place';
import { onlyReads, placesNamedBy } from '../../lint/shell/commands';
import { changeTimeOf } from '../../platform/change-time';
import type { HookEvent } from '../event';
import { SessionNotes } from './notes';

/** How often in a row Claude is kept from ending its turn. What is left is said at the end of the next. */
const MOST_ROUNDS = 2;

/** How far the transcripts have been judged. */
export interface Cursor {
  sizes: Sizes;
  at: number;
  rounds: number;
}

/** The paths of the last survey, made absolute. */
export interface Watched {
  stamps: [string, number][];
  /** Those that are in it because a command named them. */
  named: string[];
}

/** What has happened since the cursor. */
export interface Turn {
  since: number;
  runs: ToolRun[];
  named: string[];
  next: Cursor;
}

export const cursorNow = ({ transcript_path: file }: HookEvent, rounds = 0): Cursor => ({
  sizes: typeof file === 'string' ? transcriptSizes(file) : {},
  at: Date.now(),
  rounds,
});

/** Undefined if the turn changed nothing that is watched; the cursor then moves on. */
export function changingTurn(
  event: HookEvent,
  { root }: SessionPlace,
  notes: SessionNotes,
  last: Cursor,
): Turn | undefined {
  const next = cursorNow(event, event.stop_hook_active === true ? last.rounds : 0);
  if (next.rounds >= MOST_ROUNDS) return undefined;
  // A session that keeps no transcript may have run anything, and a forked one copies its parent's rows.
  const runs =
    Object.keys(next.sizes).length === 0
      ? [{ command: '?', cwd: root, start: last.at, end: Infinity }]
      : toolRunsBetween(last.sizes, next.sizes).filter((run) => run.end >= last.at && !onlyReads(run));
  if (runs.length > 0) {
    const { stamps = [], named = [] } = (notes.read('watched') ?? {}) as Partial<Watched>;
    const more = placesNamedBy(runs, root).filter((path) => !stamps.some(([known]) => known === path));
    if (
      stamps.length === 0 ||
      more.length > 0 ||
      stamps.some(([path, stamp]) => changeTimeOf(path) !== stamp)
    )
      return { since: last.at, runs, named: [...named, ...more], next };
  }
  notes.write('cursor', next);
  return undefined;
}

/** A session without a cursor needs its first survey. */
export function needsSurvey(event: HookEvent, place: SessionPlace): boolean {
  const notes = new SessionNotes(event);
  const last = notes.read('cursor') as Cursor | undefined;
  return !last || changingTurn(event, place, notes, last) !== undefined;
}
