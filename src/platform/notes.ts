// Small JSON files that one process leaves for the next. One that is missing, damaged or unwritable is empty.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from './cache-folder';
import { parseRecord } from './json-record';
import { writeAtomically } from './write';

/** As long as Claude Code keeps a session. */
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** @param subject any text, such as a path; its end tells it from others */
export const noteFile = (topic: string, subject: string): string =>
  join(cacheFolder(), 'notes', `${topic}-${subject.replace(/\W/g, '-').slice(-200)}.json`);

/** Another release's note counts as missing. */
export function readNote(file: string): Record<string, unknown> {
  try {
    const note = parseRecord(readFileSync(file, 'utf8'));
    return note?.release === FINGERPOST_VERSION ? note : {};
  } catch {
    return {};
  }
}

function dropOld(folder: string): void {
  for (const file of readdirSync(folder).map((name) => join(folder, name)))
    if (Date.now() - statSync(file).mtimeMs > KEPT_MS) rmSync(file);
}

export function writeNote(file: string, note: object): void {
  try {
    const isNew = !existsSync(file);
    writeAtomically(file, JSON.stringify({ ...note, release: FINGERPOST_VERSION }), { mode: 0o600 });
    if (isNew) dropOld(dirname(file));
  } catch {
    // The reader does without.
  }
}
