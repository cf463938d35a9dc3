// An interactive session runs every subagent in the background, and is sent a notice when one ends.
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Launch {
  agentId: string;
  /** The session's own, in which the notice is recorded. The client keeps none in some modes. */
  transcript: string;
  /** In milliseconds since 1970. */
  at: number;
}

/** How long a subagent is waited for. The hook's timeout in hooks/hooks.json must be longer. */
const PATIENCE_MS = 5 * 60 * 1000;
const POLL_MS = 200;

/** A transcript can be hundreds of megabytes long, and the notice lies near its end. */
const TAIL_BYTES = 4 * 1024 * 1024;

const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

export const isOverdue = ({ at }: Launch): boolean => Date.now() > at + PATIENCE_MS;

/** Only the notice tells of every ending: a subagent that fails or is stopped fires no SubagentStop. */
export function hasNotice({ agentId, transcript }: Launch): boolean {
  const size = sizeOf(transcript);
  if (size === 0) return false;
  const tail = Buffer.allocUnsafe(Math.min(size, TAIL_BYTES));
  const descriptor = openSync(transcript, 'r');
  try {
    const length = readSync(descriptor, tail, 0, tail.length, size - tail.length);
    return tail.subarray(0, length).includes(`<task-id>${agentId}</task-id>`);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives whether the notice came before the subagent was overdue. */
export async function waitForNotice(launch: Launch): Promise<boolean> {
  let seen = 0;
  while (existsSync(launch.transcript) && !isOverdue(launch)) {
    const size = sizeOf(launch.transcript);
    if (size > seen && hasNotice(launch)) return true;
    seen = size;
    await sleep(POLL_MS);
  }
  return false;
}
