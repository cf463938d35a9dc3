// SessionStart and Stop: finds what Claude's shell commands broke. A hook on each command would slow them all.
import { textOf } from '../claude/loading';
import { toolRunsBetween, transcriptSizes, type Sizes, type ToolRun } from '../claude/transcripts/tool-runs';
import { isClientBefore } from '../claude/version';
import { loadPersonal } from '../config/personal';
import type { SessionPlace } from '../config/session-place';
import type { Finding } from '../lint/finding';
import { newFindings } from '../lint/new-findings';
import { findingsFromShell } from '../lint/shell/findings';
import { stampOf, type Survey } from '../lint/shell/survey';
import { placesNamedBy, surveysOf } from '../lint/shell/watch';
import { Failure } from '../platform/failure';
import { oneLine } from '../platform/text';
import { shellAdviceText } from '../report/lint/on-save';
import type { HookAnswer, HookEvent } from './event';
import { SessionNotes } from './session-notes';

/** How often in a row Claude is kept from ending its turn. What is left is said at the end of the next. */
const MOST_ROUNDS = 2;

/** How far the transcripts have been judged. */
interface Cursor {
  sizes: Sizes;
  at: number;
  rounds: number;
}

/** All that a turn which changed nothing has to read. Paths are absolute. */
interface Watched {
  stamps: [string, number][];
  named: string[];
}

function isOn(place: SessionPlace): boolean {
  const { enabled, onSave } = loadPersonal(place);
  return enabled && onSave !== 'off';
}

function survey(notes: SessionNotes, place: SessionPlace, named: string[]): ReturnType<typeof surveysOf> {
  const surveys = surveysOf(place, named);
  const stamps = surveys.flatMap(({ catalog, survey }) =>
    survey.stamps.map(([path, stamp]): [string, number] => [catalog.tree.absolute(path), stamp]),
  );
  notes.write('surveys', Object.fromEntries(surveys.map(({ catalog, survey }) => [catalog.root, survey])));
  notes.write('watched', { stamps, named } satisfies Watched);
  return surveys;
}

function findingsOf(runs: ToolRun[], notes: SessionNotes, place: SessionPlace): Finding[] {
  if (runs.every(({ command }) => command === undefined)) return [];
  const { stamps = [], named = [] } = (notes.read('watched') ?? {}) as Partial<Watched>;
  const known = new Set(stamps.map(([path]) => path));
  const more = placesNamedBy(runs, place.root).filter((path) => !known.has(path));
  const isSame =
    known.size > 0 && more.length === 0 && stamps.every(([path, stamp]) => stampOf(path) === stamp);
  if (isSame || !isOn(place)) return [];

  const earlier = (notes.read('surveys') ?? {}) as Record<string, Survey | undefined>;
  const told = notes.takeTold();
  return survey(notes, place, [...named, ...more]).flatMap(({ catalog, survey: after }) => {
    const before = earlier[catalog.root];
    const findings = before ? newFindings(findingsFromShell({ catalog, before, after, runs }), told) : [];
    if (catalog.root === place.root) return findings;
    return findings.map((finding) => ({ ...finding, path: catalog.tree.absolute(finding.path) }));
  });
}

function judge(event: HookEvent, place: SessionPlace, notes: SessionNotes): HookAnswer | undefined {
  const now = { sizes: transcriptSizes(textOf(event.transcript_path)), at: Date.now(), rounds: 0 };
  const last = event.hook_event_name === 'Stop' ? (notes.read('cursor') as Cursor | undefined) : undefined;
  if (!last) {
    if (!isOn(place)) return undefined;
    notes.open();
    notes.write('cursor', now);
    survey(notes, place, []);
    return undefined;
  }
  const rounds = event.stop_hook_active === true ? last.rounds : 0;
  if (rounds >= MOST_ROUNDS) return undefined;
  notes.write('cursor', { ...now, rounds });
  // A session that keeps no transcript may have run anything, and a forked one copies its parent's rows.
  const runs =
    Object.keys(now.sizes).length === 0
      ? [{ command: '', cwd: place.root, start: last.at, end: Infinity }]
      : toolRunsBetween(last.sizes, now.sizes).filter(({ end }) => end >= last.at);
  const findings = findingsOf(runs, notes, place);
  if (findings.length === 0) return undefined;
  notes.write('cursor', { ...now, rounds: rounds + 1 });
  const text = shellAdviceText(findings);
  // The client shows a block as an error, but older ones know no other way.
  return isClientBefore('2.1.163')
    ? { decision: 'block', reason: text }
    : { hookSpecificOutput: { hookEventName: 'Stop', additionalContext: text } };
}

export function answer(event: HookEvent, place: SessionPlace): HookAnswer | undefined {
  if (typeof event.session_id !== 'string') return undefined;
  const notes = new SessionNotes(event);
  try {
    return judge(event, place, notes);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (notes.read('failure') === error.message) return undefined;
    notes.open();
    notes.write('failure', error.message);
    return {
      systemMessage: `fingerpost is not checking shell commands' changes: ${oneLine(error.message, 400)}`,
    };
  }
}
