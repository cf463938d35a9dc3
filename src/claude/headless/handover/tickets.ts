// The files through which a command, and the hooks of the session that ran it, pass a prompt and its answer.
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../../../platform/cache-folder';
import { parseRecord } from '../../../platform/json-record';
import { readDecoded } from '../../../platform/read';
import { writeAtomically } from '../../../platform/write';

export const HANDOVER_TICKET = /fingerpost-[0-9a-f]{20}/;

/** What is left by a command that was never run again is of no use after this long. */
const MAX_AGE_MS = 24 * 60 * 60 * 1000;

export interface Slip {
  agent: string;
  prompt: string;
  /** How often the session has been asked to start the agent. */
  asked: number;
  answer?: string;
  model?: string;
}

const folder = (): string => join(cacheFolder(), 'handover-v1');
const fileOf = (ticket: string): string => join(folder(), `${ticket}.json`);

export function readSlip(ticket: string): Slip | undefined {
  try {
    const slip = parseRecord(readDecoded(fileOf(ticket), Infinity).text);
    return typeof slip?.prompt === 'string' ? (slip as unknown as Slip) : undefined;
  } catch {
    return undefined;
  }
}

export function writeSlip(ticket: string, slip: Slip): void {
  writeAtomically(fileOf(ticket), JSON.stringify(slip), { mode: 0o600 });
}

/** Removes the slips whose tickets begin so, and any that are old. */
export function removeSlips(prefix: string): void {
  try {
    for (const name of readdirSync(folder())) {
      const file = join(folder(), name);
      if (name.startsWith(prefix) || statSync(file).mtimeMs < Date.now() - MAX_AGE_MS) rmSync(file);
    }
  } catch {
    // There are none, or they will go with the cache.
  }
}
