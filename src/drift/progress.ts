// How far a run has come, for the status line, which has no time to open the store.
import { rmSync } from 'node:fs';
import { noteFile, readNote, writeNote } from '../platform/notes';

/** In agents. */
export interface Progress {
  done: number;
  total: number;
}

/** A run that was killed cannot say so. */
const LIFETIME_MS = 10 * 60 * 1000;

const fileOf = (root: string): string => noteFile('drift', root);

/** A run ends when all are done, or with no `progress`. It never throws. */
export function noteProgress(root: string, progress?: Progress): void {
  if (progress && progress.done < progress.total) {
    writeNote(fileOf(root), { ...progress, expires: Date.now() + LIFETIME_MS });
    return;
  }
  try {
    rmSync(fileOf(root), { force: true });
  } catch {
    // It expires.
  }
}

export function progressIn(root: string): Progress | undefined {
  const { done, total, expires } = readNote(fileOf(root));
  return Number(expires) > Date.now() ? { done: Number(done), total: Number(total) } : undefined;
}
