// SessionStart and Stop: finds what Claude's shell commands broke. A hook on each command would slow them all.
import { isClientBefore } from '../../claude/version';
import { loadPersonal } from '../../config/personal';
import type { SessionPlace } from '../../config/session-place';
import type { Finding } from '../../lint/finding';
import { newFindings } from '../../lint/new-findings';
import { findingsFromShell } from '../../lint/shell/findings';
import type { Survey } from '../../lint/shell/survey';
import { surveysOf } from '../../lint/shell/watch';
import { Failure } from '../../platform/failure';
import { oneLine } from '../../platform/text';
import { shellAdviceText } from '../../report/lint/on-save';
import type { HookAnswer, HookEvent } from '../event';
import { changingTurn, cursorNow, type Cursor, type Turn, type Watched } from './gate';
import { SessionNotes } from './notes';

function isOn(place: SessionPlace): boolean {
  const { enabled, onSave } = loadPersonal(place);
  return enabled && onSave !== 'off';
}

function survey(
  notes: SessionNotes,
  place: SessionPlace,
  named: string[],
  since: number,
): ReturnType<typeof surveysOf> {
  const surveys = surveysOf(place, named, since);
  const stamps = surveys.flatMap(({ catalog, survey }) =>
    survey.stamps.map(([path, stamp]): [string, number] => [catalog.tree.absolute(path), stamp]),
  );
  notes.write('surveys', Object.fromEntries(surveys.map(({ catalog, survey }) => [catalog.root, survey])));
  notes.write('watched', { stamps, named } satisfies Watched);
  return surveys;
}

function findingsOf({ runs, named, since }: Turn, notes: SessionNotes, place: SessionPlace): Finding[] {
  const earlier = (notes.read('surveys') ?? {}) as Record<string, Survey | undefined>;
  const told = notes.takeTold();
  const surveys = survey(notes, place, named, since);
  // Writes and edits were checked on save.
  if (runs.every(({ command }) => command === undefined)) return [];
  return surveys.flatMap(({ catalog, survey: after }) => {
    const before = earlier[catalog.root];
    const findings = before ? newFindings(findingsFromShell({ catalog, before, after, runs }), told) : [];
    if (catalog.root === place.root) return findings;
    return findings.map((finding) => ({ ...finding, path: catalog.tree.absolute(finding.path) }));
  });
}

function judge(event: HookEvent, place: SessionPlace, notes: SessionNotes): HookAnswer | undefined {
  if (!isOn(place)) return undefined;
  const last = event.hook_event_name === 'Stop' ? (notes.read('cursor') as Cursor | undefined) : undefined;
  if (!last) {
    notes.open();
    notes.write('cursor', cursorNow(event));
    survey(notes, place, [], Date.now());
    return undefined;
  }
  const turn = changingTurn(event, place, notes, last);
  if (!turn) return undefined;
  // First, so that a turn which cannot be judged is not tried for ever.
  notes.write('cursor', turn.next);
  const findings = findingsOf(turn, notes, place);
  if (findings.length === 0) return undefined;
  notes.write('cursor', { ...turn.next, rounds: turn.next.rounds + 1 });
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
