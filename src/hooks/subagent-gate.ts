import { TICKET } from '../claude/ticket';
import { isRecord } from '../platform/values';
import type { HookEvent } from './event';

/** Whether an Agent call has left one of this plugin's agents, or an agent that /drift asks, in the background. */
export const hasLaunchedOurs = ({ tool_input: input, tool_response: response }: HookEvent): boolean =>
  isRecord(input) &&
  isRecord(response) &&
  response.status === 'async_launched' &&
  (String(input.subagent_type).startsWith('fingerpost:') || TICKET.test(String(input.prompt)));
