// The content of a message, which a transcript's rows and a headless client's events hold alike.
import { isRecord } from '../../platform/values';
import { textOf } from '../loading';
import { TICKET } from '../ticket';

type Json = Record<string, unknown>;

export interface Invocation {
  /** Commands count as skills. */
  kind: 'skill' | 'agent';
  /** As it was called: an id or an alias. */
  name: string;
}

export function blocksOf({ message }: Json): Json[] {
  const content = isRecord(message) ? message.content : undefined;
  return typeof content === 'string' ? [{ type: 'text', text: content }] : [content].flat().filter(isRecord);
}

/** The skill or agent that a block calls. The name is empty if the call gives none. */
export function invocationIn({ type, name: tool, input }: Json): Invocation | undefined {
  if (type !== 'tool_use' || !isRecord(input)) return undefined;
  if (tool === 'Skill') return { kind: 'skill', name: textOf(input.skill).replace(/^\//, '') };
  return tool === 'Agent' || tool === 'Task'
    ? { kind: 'agent', name: textOf(input.subagent_type) }
    : undefined;
}

/** /drift asks an agent about itself, which says nothing of whether it is needed. */
export const isProbe = ({ input }: Json): boolean => isRecord(input) && TICKET.test(textOf(input.prompt));
