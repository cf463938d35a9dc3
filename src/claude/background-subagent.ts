// An interactive session runs every subagent in the background, and is sent a notice when one ends.
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Launch {
  agentId: string;
  /** The session's own, in which the notice will be recorded. */
  transcript: string;
  /** In milliseconds since 1970. */
  at: number;
}

/** How long a subagent is waited for. The hook's timeout in hooks/hooks.json must be longer. */
const PATIENCE_MS = 5 * 60 * 1000;
const POLL_MS = 200;

/** A transcript can be hundreds of megabytes long, and the notice lies near its end. */
const TAIL_BYTES = 4 * 1024 * 1024;

export const isOverdue = ({ at }: Launch): boolean => Date.now() > at + PATIENCE_MS;

/** Only the notice tells of every ending: a subagent that fails or is stopped fires no SubagentStop. */
export function hasEnded({ agentId, transcript }: Launch): boolean {
  const size = sizeOf(transcript);
  if (size === 0) return true;
  const tail = Buffer.allocUnsafe(Math.min(size, TAIL_BYTES));
  const descriptor = openSync(transcript, 'r');
  try {
    const length = readSync(descriptor, tail, 0, tail.length, size - tail.length);
    return tail.subarray(0, length).includes(`<task-id>${agentId}</task-id>`);
  } finally {
    closeSync(descriptor);
  }
}

const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

/** Waits until the subagent ends, is overdue, or `deadline` has passed. Gives whether it is known to have ended. */
export async function waitForEnd(launch: Launch, deadline = Infinity): Promise<boolean> {
  for (let seen = 0; existsSync(launch.transcript); await sleep(POLL_MS)) {
    const size = sizeOf(launch.transcript);
    if (size > seen && hasEnded(launch)) return true;
    if (isOverdue(launch) || Date.now() >= deadline) break;
    seen = size;
  }
  return false;
}
