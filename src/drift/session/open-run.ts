// The file that says which answers a session is waiting for. The hook only reads it.
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readClientJson } from '../../claude/settings/user-setup';
import { refuseNewerFormat } from '../../platform/format-version';
import { assertWithin, writeAtomically } from '../../platform/write';
import { ANALYST_ID } from '../analyst';
import type { Subject } from '../fleet';
import { RUN_FILE, SESSION_FOLDER } from '../places';
import { validate } from './run.schema.json';

const FORMAT_VERSION = 1;

/** A run that was abandoned must not keep the hook busy for ever. */
const LIFETIME_MS = 2 * 60 * 60 * 1000;

/** What the first release, which knew only agents, left out of a run. */
const FIRST_SUBJECT = { kind: 'agent', body: '' };

export type Step = 'ask' | 'judge';

export interface Member {
  subject: Subject;
  /** If a new self-report is wanted: the time of the stored one, or `''`. */
  replaces?: string;
  /** Marks the reading of a skill or a command, which cannot be asked. */
  readTicket?: string;
  /** Marks the analyst's work on this entry. */
  caseTicket: string;
  tries: Record<Step, number>;
}

export interface OpenRun {
  /** Marks the question, so that an agent's other work is not taken for its answer. */
  ticket: string;
  agents: Member[];
}

/** A subagent's type, and the ticket in its prompt. */
export interface Errand {
  agentType: string;
  ticket: string;
}

export const newTicket = (): string => `drift-${randomBytes(6).toString('hex')}`;

/** An agent is asked itself. The analyst reads a skill or a command, and another judges. */
export function errandOf(run: OpenRun, { member, step }: { member: Member; step: Step }): Errand {
  const ticket = step === 'judge' ? member.caseTicket : member.readTicket;
  return ticket === undefined
    ? { agentType: member.subject.id, ticket: run.ticket }
    : { agentType: ANALYST_ID, ticket };
}

export function isFor(
  { agentType, ticket }: Errand,
  run: OpenRun,
  task: { member: Member; step: Step },
): boolean {
  const wanted = errandOf(run, task);
  return agentType === wanted.agentType && ticket === wanted.ticket;
}

function savedRun(root: string): Record<string, unknown> {
  assertWithin(root, join(root, RUN_FILE));
  return readClientJson(join(root, RUN_FILE));
}

/** Whether the open run is a later release's, whose own hooks see to it. */
export const isNewerRun = (root: string): boolean => Number(savedRun(root).version) > FORMAT_VERSION;

export function closeRun(root: string): void {
  assertWithin(root, join(root, SESSION_FOLDER));
  rmSync(join(root, SESSION_FOLDER), { recursive: true, force: true });
}

/** Saving gives the run a new lease. */
export function saveRun(root: string, { ticket, agents }: OpenRun): void {
  const content = JSON.stringify({
    version: FORMAT_VERSION,
    ticket,
    expires: Date.now() + LIFETIME_MS,
    agents,
  });
  writeAtomically(join(root, RUN_FILE), content, { within: root });
}

/** The open run. One that has expired or cannot be read is closed: its answers are in the store. */
export function readRun(root: string): OpenRun | undefined {
  const saved = savedRun(root);
  refuseNewerFormat(RUN_FILE, saved.version, FORMAT_VERSION);
  if (!(Number(saved.expires) > Date.now() && validate(saved))) {
    closeRun(root);
    return undefined;
  }
  const run = saved as unknown as OpenRun;
  for (const member of run.agents) member.subject = { ...FIRST_SUBJECT, ...member.subject };
  return run;
}
