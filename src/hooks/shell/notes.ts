// What the hooks of one session leave for each other. They are a cache: one that is missing or cut off is made anew.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { KnownFinding } from '../../lint/new-findings';
import { cacheFolder } from '../../platform/cache-folder';
import { parseOrNothing } from '../../platform/json-record';
import type { HookEvent } from '../event';

const SESSIONS_KEPT = 20;

export class SessionNotes {
  readonly #folder: string;

  constructor({ session_id: id }: HookEvent) {
    this.#folder = join(cacheFolder(), 'turns', String(id).replace(/[^\w-]/g, '_'));
  }

  /** Makes the folder, and removes those of the sessions that have been idle longest. It holds copies of settings, so it is private. */
  open(): void {
    if (mkdirSync(this.#folder, { recursive: true, mode: 0o700 }) === undefined) return;
    const parent = dirname(this.#folder);
    const usedAt = (folder: string): number =>
      (statSync(join(folder, 'cursor'), { throwIfNoEntry: false }) ?? statSync(folder)).mtimeMs;
    const folders = readdirSync(parent).map((name) => join(parent, name));
    for (const folder of folders.sort((a, b) => usedAt(b) - usedAt(a)).slice(SESSIONS_KEPT))
      rmSync(folder, { recursive: true, force: true });
  }

  #textOf(name: string): string {
    const file = join(this.#folder, name);
    return existsSync(file) ? readFileSync(file, 'utf8') : '';
  }

  read(name: string): unknown {
    return parseOrNothing(this.#textOf(name));
  }

  write(name: string, value: unknown): void {
    writeFileSync(join(this.#folder, name), JSON.stringify(value));
  }

  /** Saves run side by side, so each adds a line. */
  addTold(findings: KnownFinding[]): void {
    try {
      appendFileSync(join(this.#folder, 'told'), `${JSON.stringify(findings)}\n`);
    } catch {
      // Without the folder, nothing is checked at the end of the turn.
    }
  }

  /** What Claude was told on save since the last call. */
  takeTold(): KnownFinding[] {
    const lines = this.#textOf('told').split('\n');
    rmSync(join(this.#folder, 'told'), { force: true });
    return lines.flatMap((line) => (parseOrNothing(line) ?? []) as KnownFinding[]);
  }
}
