// Asks the client one query, and sees which skill or agent it calls first.
import { blocksOf, invocationIn } from '../transcripts/blocks';
import type { ClaudeRequest } from './call';
import type { ClientEvent } from './call-ending';
import type { Call } from './pool';
import { SCOUT } from './stand-in-tools';

export interface FirstCall {
  /** Both are missing if it called neither. */
  skill?: string;
  agent?: string;
  /** Why it is not known whether it would have. */
  undecided?: string;
  model?: string;
}

const callsIn = (event: ClientEvent): FirstCall[] =>
  (event.type === 'assistant' ? blocksOf(event) : [])
    .flatMap((block) => invocationIn(block) ?? [])
    .map(({ kind, name }) => (kind === 'skill' ? { skill: name } : { agent: name || 'general-purpose' }));

/** The client is left to end by itself, since it reports the cost last. */
export async function askFirstCall(
  request: ClaudeRequest,
  call: Call,
): Promise<FirstCall | { fault: string }> {
  const calls: FirstCall[] = [];
  const outcome = await call({ ...request, onEvent: (event) => calls.push(...callsIn(event)) });
  const { model } = outcome;
  const chosen = calls.find(({ agent }) => agent !== SCOUT);
  if (chosen || !('reason' in outcome)) return { ...chosen, model };
  return outcome.kind === 'max-turns' ? { undecided: outcome.reason, model } : { fault: outcome.reason };
}
