// Lets a command that runs in a session go on where a client of its own cannot sign in.
import { isInSession } from '../claude/headless/enclosing';
import type { Spawn } from '../claude/headless/handover/handover';
import type { Call } from '../claude/headless/pool';
import { Failure } from '../platform/failure';
import { print, printJson } from './output';

const NEXT =
  "Not finished: claude cannot sign in from inside this session, so the session's subagents have to answer. In one message, call the Agent tool once for each item below, with its subagent_type and its prompt exactly as given. A hook supplies the rest and keeps the answers. When they have ended, run the same command again.";

function printSpawns(spawns: Spawn[], format: string): void {
  const spawn = spawns.map(({ agent, ticket }) => ({ subagent_type: agent, prompt: ticket }));
  if (format === 'json') printJson({ version: 1, next: NEXT, spawn });
  else print([NEXT, ...spawn.map((one) => JSON.stringify(one))].join('\n'));
}

/** Gives `run` the `call` for its pools. Undefined if subagents have to answer first; Claude has then been told how. */
export async function withSubagents<Result>(
  format: string,
  run: (call: Call | undefined) => Promise<Result>,
): Promise<Result | undefined> {
  if (!isInSession()) return run(undefined);
  const { Handover } = await import('../claude/headless/handover/handover');
  const handover = new Handover([process.cwd(), process.argv.slice(2)]);
  try {
    const result = await run(handover.call);
    if (handover.spawns.length === 0) return result;
  } catch (error) {
    // Work that lacks its answers says so in a `Failure`.
    if (!(error instanceof Failure) || handover.spawns.length === 0) throw error;
  } finally {
    handover.close();
  }
  printSpawns(handover.spawns, format);
  return undefined;
}
