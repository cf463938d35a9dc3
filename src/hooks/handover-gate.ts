import { isRecord } from '../platform/values';
import type { HookEvent } from './event';

const AGENTS: unknown[] = ['fingerpost:trigger-judge', 'fingerpost:description-writer'];

/** Whether an event starts, or brings the answer of, an agent that a command hands its calls to. */
export function isHandover({
  hook_event_name: name,
  tool_name: tool,
  tool_input: input,
  agent_type: agent,
}: HookEvent): boolean {
  if (name === 'SubagentStop' || tool === 'SubagentHandback') return AGENTS.includes(agent);
  return name === 'PreToolUse' && tool === 'Agent' && isRecord(input) && AGENTS.includes(input.subagent_type);
}
