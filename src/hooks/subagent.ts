// PostToolUse, when one of our subagents has been started in the background. Each that ended after Claude's
// turn would wake it for a turn of filler, so the call is held, and the notices come with the calls' results.
import { waitForNotice } from '../claude/background-subagent';
import { textOf } from '../claude/loading';
import { TICKET } from '../claude/ticket';
import type { SessionPlace } from '../config/session-place';
import { noteLaunch } from '../drift/session/launches';
import { isRecord } from '../platform/values';
import { hasOpenDriftRun } from './drift-gate';
import type { HookAnswer, HookEvent } from './event';

const ENDED = 'This subagent has already ended, and its notice is here. Go on without waiting.';

export async function answer(event: HookEvent, { root }: SessionPlace): Promise<HookAnswer | undefined> {
  const { tool_input: input, tool_response: response } = event;
  if (!isRecord(input) || !isRecord(response) || typeof response.agentId !== 'string') return undefined;
  // A subagent's own subagents send their notices to it, not to the session.
  if (event.agent_id !== undefined) return undefined;
  const launch = { agentId: response.agentId, transcript: textOf(event.transcript_path), at: Date.now() };
  const ticket = TICKET.exec(textOf(input.prompt))?.[0];
  if (ticket !== undefined && hasOpenDriftRun(root))
    noteLaunch(root, { ...launch, agentType: textOf(input.subagent_type), ticket });
  if (!(await waitForNotice(launch))) return undefined;
  return { hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext: ENDED } };
}
