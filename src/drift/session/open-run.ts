// The file that says which answers a session is waiting for. The hook only reads it.
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readClientJson } from '../../claude/settings/user-setup';
import { assertWithin, writeAtomically } from '../../platform/write';
import type { Subject } from '../fleet';
import { RUN_FILE, SESSION_FOLDER } from '../places';
import { isJudged, type AgentRecord } from '../record';
import { validate } from './run.schema.json';

/** A run that was abandoned must not keep the hook busy for ever. */
const LIFETIME_MS = 2 * 60 * 60 * 1000;

export type Step = 'ask' | 'judge';

export interface Member {
  subject: Subject;
  /** If a new self-report is wanted: the time of the stored one, or `''`. */
  replaces?: string;
  /** Marks the analyst's work on this agent. */
  caseTicket: string;
  tries: Record<Step, number>;
}

export interface OpenRun {
  /** Marks the question, so that an agent's other work is not taken for its answer. */
  ticket: string;
  agents: Member[];
}

export const newTicket = (): string => `drift-${randomBytes(6).toString('hex')}`;

/** What is still to be done for an agent. */
export function stepOf({ replaces }: Member, record: AgentRecord): Step | undefined {
  if (record.capabilities === null || replaces === (record.time ?? '')) return 'ask';
  return isJudged(record) ? undefined : 'judge';
}

export function closeRun(root: string): void {
  assertWithin(root, join(root, SESSION_FOLDER));
  rmSync(join(root, SESSION_FOLDER), { recursive: true, force: true });
}

/** Saving gives the run a new lease. */
export function saveRun(root: string, { ticket, agents }: OpenRun): void {
  const content = JSON.stringify({ version: 1, ticket, expires: Date.now() + LIFETIME_MS, agents });
  writeAtomically(join(root, RUN_FILE), content, { within: root });
}

/** The open run. One that has expired or cannot be read is closed: its answers are in the store. */
export function readRun(root: string): OpenRun | undefined {
  assertWithin(root, join(root, RUN_FILE));
  const saved = readClientJson(join(root, RUN_FILE));
  if (Number(saved.expires) > Date.now() && validate(saved)) return saved as unknown as OpenRun;
  closeRun(root);
  return undefined;
}
