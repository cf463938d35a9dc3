// Asks the client one query, and sees which skill or agent its first reply calls.
import { blocksOf, invocationIn } from '../transcripts/blocks';
import type { ClaudeRequest } from './call';
import type { ClientEvent } from './call-ending';
import type { Call } from './pool';

export interface FirstCall {
  /** Both are missing if the reply called neither. */
  skill?: string;
  agent?: string;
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
  const isFault = 'reason' in outcome && outcome.kind !== 'max-turns' && calls.length === 0;
  return isFault ? { fault: outcome.reason } : { ...calls[0], model: outcome.model };
}
