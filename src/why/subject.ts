// One thing that was asked about, with all that is known of it.
import type { Cause, PartKind, Standing } from '../session/standing';
import type { Observation } from './evidence';

export interface Subject {
  kind: PartKind;
  id: string;
  path: string;
  /** A hook's command. */
  command?: string;
  state: Standing['state'];
  /** In the order of the steps. */
  causes: Cause[];
  /** Lint errors in its file that do not keep it from Claude. */
  errors: { rule: string; message: string; line: number }[];
  observed?: Observation;
  lastUsed?: string;
}

export interface Answer {
  verdict: 'ok' | 'blocked' | 'unknown';
  /** What keeps the subjects from Claude, each cause once; for an unknown name, the nearest and where we looked. */
  causes: Cause[];
  /** What has that name; without one, what does not reach Claude through a fault. */
  subjects: Subject[];
  /** Without a name: how many things reach Claude, and how many are off on purpose. */
  counts?: { reaching: number; off: number };
}

/** What waits for a file to be read is off on purpose, unless no file can ever match. */
export const hasFault = ({ causes, state }: Subject): boolean =>
  causes.some(({ onPurpose, reason }) => !onPurpose && (state !== 'off' || reason === 'paths-invalid'));

export function causesIn(subjects: Subject[]): Cause[] {
  const all = subjects.flatMap(({ causes }) => causes);
  return [...new Map(all.map((cause) => [`${cause.message}\n${cause.path ?? ''}`, cause])).values()];
}
