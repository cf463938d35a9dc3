// What the analyst is asked, and how much of its answer is believed.
import analystFile from '../../agents/drift-analyst.md?raw';
import { systemPromptOf } from '../claude/headless/agent-text';
import type { ClaudeRequest } from '../claude/headless/call';
import { bareWords } from '../platform/bare-words';
import { schema, validate } from './analysis.schema.json';
import type { Subject } from './fleet';
import { faultOf, type Analysis } from './record';
import { tagged } from './tagged';
import { itemsIn, listsFrom } from './verdict';

export const ANALYST_ID = 'fingerpost:drift-analyst';

const TITLES = { agent: 'Agent', skill: 'Skill', command: 'Command' };

export function caseText(
  { kind, id, plugin, description, whenToUse, body }: Subject,
  report: string,
): string {
  return [
    `${TITLES[kind]}: ${JSON.stringify(id)}\nPlugin: ${plugin === undefined ? 'none' : JSON.stringify(plugin)}`,
    tagged({ description, 'when-to-use': whenToUse, report, instructions: body }),
  ].join('\n\n');
}

export const analystPrompt = (): string => systemPromptOf(analystFile);

export function analystRequest(subject: Subject, report: string, model?: string): ClaudeRequest {
  return { systemPrompt: analystPrompt(), prompt: caseText(subject, report), schema, model };
}

const isIn = (text: string, passage: string): boolean =>
  bareWords(passage) !== '' && bareWords(text).includes(bareWords(passage));

/** The analysis in an answer, without the items whose quote is not in its source; or why there is none. */
export function checkAnalysis(
  answer: unknown,
  { description, body }: Pick<Subject, 'description' | 'body'>,
  report: string,
): Analysis | string {
  if (answer === undefined) return 'the analyst answered in prose';
  const fault = faultOf(validate, answer);
  if (fault !== undefined) return `the analyst's answer has the wrong form: ${fault}`;

  const given = answer as Omit<Analysis, 'description' | 'rejected'>;
  const lists = listsFrom((list) =>
    given[list]
      .filter(({ quote }) => isIn(list === 'underclaimed' ? description : report, quote))
      .map(({ claim, quote, severity, source = '' }) => ({
        claim,
        quote,
        severity,
        ...(isIn(body, source) && { source }),
      })),
  );
  const kept = itemsIn(lists).length;
  const rejected = itemsIn(given).length - kept;
  // An analyst that saw drift and could not show it has not found the agent aligned.
  if (kept === 0 && rejected > 0) return "none of the analyst's quotes is in its source";
  return { description, ...lists, proposedDescription: given.proposedDescription?.trim() || null, rejected };
}
