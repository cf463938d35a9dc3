// PostToolUse, when one of our subagents has been started in the background. Each that ended after Claude's
// turn would wake it for a turn of filler, so the call is held, and the notices come with the calls' results.
import { waitForEnd } from '../claude/background-subagent';
import { textOf } from '../claude/loading';
import { isRecord } from '../platform/values';
import type { HookAnswer, HookEvent } from './event';

export async function answer(event: HookEvent): Promise<HookAnswer | undefined> {
  const agentId = isRecord(event.tool_response) ? textOf(event.tool_response.agentId) : '';
  if (agentId === '') return undefined;
  const launch = { agentId, transcript: textOf(event.transcript_path), at: Date.now() };
  if (!(await waitForEnd(launch))) return undefined;
  const additionalContext = 'This subagent has already ended, and its notice is here. Go on without waiting.';
  return { hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext } };
}
