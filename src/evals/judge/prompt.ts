// What the judge is asked, and how much of its reply is believed.
import agentFile from '../../../agents/trigger-judge.md?raw';
import { systemPromptOf } from '../../claude/headless/agent-text';
import type { ClaudeRequest } from '../../claude/headless/call';
import { oneLine } from '../../platform/text';
import { groupBy, isRecord } from '../../platform/values';
import type { Answer } from '../asking/answer-sheet';
import { schema, validate } from './answer.schema.json';
import type { Listing } from './listing';

const MAX_QUERY_CHARS = 4000;
const MAX_WHY_CHARS = 200;

interface Item {
  n: number;
  why: string;
  pick: string | null;
}

export const judgePrompt = (): string => systemPromptOf(agentFile);

/** A request that pastes a long file says what it wants before or after it. */
const shortened = (query: string): string =>
  query.length > MAX_QUERY_CHARS
    ? `${query.slice(0, MAX_QUERY_CHARS / 2)} […] ${query.slice(-MAX_QUERY_CHARS / 2)}`
    : query;

/** As a JSON string, a query can neither pass for two nor close its tag. */
const quoted = (query: string): string => JSON.stringify(shortened(query)).replaceAll('</', '<\\/');

export function judgeRequest(listing: Listing, queries: string[], model?: string): ClaudeRequest {
  const requests = queries.map((query, index) => `${index + 1}. ${quoted(query)}`);
  return {
    systemPrompt: judgePrompt(),
    subagent: 'fingerpost:trigger-judge',
    prompt: [listing.text, '<requests>', ...requests, '</requests>'].join('\n'),
    schema: {
      type: 'object',
      required: ['answers'],
      properties: { answers: { type: 'array', items: schema } },
    },
    model,
  };
}

function answerIn({ pick, why }: Item, listing: Listing): Answer | undefined {
  const row = pick === null ? undefined : listing.rowNamed(pick);
  const isNone = pick === null || /^(none|null)$/i.test(pick);
  return row || isNone ? { pick: row?.label, why: oneLine(why, MAX_WHY_CHARS) } : undefined;
}

/** The reply's answers by request number, without those that are malformed, name no entry or contradict each other. */
export function answersIn(reply: unknown, listing: Listing): Map<number, Answer> {
  const written: unknown[] = isRecord(reply) && Array.isArray(reply.answers) ? reply.answers : [];
  const items = written.filter((item): item is Item => validate(item));
  const answers = new Map<number, Answer>();
  for (const [n, [first, ...repeats]] of groupBy(items, (item) => item.n)) {
    const answer = first && repeats.every(({ pick }) => pick === first.pick) && answerIn(first, listing);
    if (answer) answers.set(n, answer);
  }
  return answers;
}
