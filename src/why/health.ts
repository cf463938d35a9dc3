// `why` alone: everything here that is present and does not reach Claude, or fails when it runs.
import type { Part } from '../session/standing';
import type { Examiner } from './examiner';
import { causesIn, hasFault, type Answer } from './subject';

/** What is switched off, or is meant for others, is not looked into. */
const isSetAside = ({ causes }: Part): boolean =>
  causes.some(({ onPurpose, step }) => onPurpose && step !== 'listed');

/** Nobody expects Claude to be given these, so they count only if something is wrong with them. */
const isBystander = ({ kind, home }: Pick<Part, 'kind' | 'home'>): boolean =>
  kind === 'doc' || kind === 'settings' || (kind === 'output style' && !home);

export function checkAll(examiner: Examiner): Answer {
  const parts = examiner.lookup.all.filter(({ kind, home }) => kind !== 'doc' || home);
  const counts = { reaching: 0, off: 0 };
  const subjects = parts.flatMap((part) => {
    const subject = isSetAside(part) ? undefined : examiner.examine(part);
    if (subject && hasFault(subject)) return subject;
    // A hook whose chatter nobody reads has still run.
    const reaches = subject !== undefined && (subject.state !== 'off' || part.kind === 'hook');
    if (!isBystander(part)) counts[reaches ? 'reaching' : 'off']++;
    return [];
  });
  const causes = causesIn(subjects).filter(({ onPurpose }) => !onPurpose);
  return { verdict: subjects.length > 0 ? 'blocked' : 'ok', causes, subjects, counts };
}
