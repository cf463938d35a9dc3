// Gives a subagent the prompt that its ticket stands for, and keeps its answer. Claude copies neither.
import { HANDOVER_TICKET, readSlip, writeSlip } from '../claude/headless/handover/tickets';
import { textOf } from '../claude/loading';
import { subagentReportOf } from '../claude/subagent-report';
import { isRecord } from '../platform/values';
import type { HookAnswer, HookEvent } from './event';

function fillPrompt(input: Record<string, unknown>): HookAnswer | undefined {
  const ticket = HANDOVER_TICKET.exec(textOf(input.prompt))?.[0] ?? '';
  const slip = readSlip(ticket);
  if (!slip || slip.agent !== input.subagent_type) return undefined;
  const prompt = `Ticket: ${ticket}. Put it on a line before your JSON.\n\n${slip.prompt}`;
  return { hookSpecificOutput: { hookEventName: 'PreToolUse', updatedInput: { ...input, prompt } } };
}

function keepAnswer(event: HookEvent): void {
  const { text, transcript, model } = subagentReportOf(event);
  const ticket = HANDOVER_TICKET.exec(transcript + text)?.[0] ?? '';
  const slip = readSlip(ticket);
  // After a handback, the stop brings only closing words.
  if (slip && slip.agent === event.agent_type && !slip.answer?.includes('{'))
    writeSlip(ticket, { ...slip, answer: text, model });
}

export function answer(event: HookEvent): HookAnswer | undefined {
  if (event.tool_name === 'Agent')
    return isRecord(event.tool_input) ? fillPrompt(event.tool_input) : undefined;
  keepAnswer(event);
  return undefined;
}
