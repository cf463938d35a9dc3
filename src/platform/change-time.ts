import { statSync } from 'node:fs';

/** When a file last changed; 0 if it is missing. Unlike the time of modification, it moves with a rename, and cannot be set. */
export function changeTimeOf(file: string): number {
  try {
    return statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
  } catch {
    return 0;
  }
}
