// What the analyst is asked, and how much of its answer is believed.
import analystFile from '../../agents/drift-analyst.md?raw';
import { readFrontmatter } from '../claude/frontmatter/frontmatter';
import type { ClaudeRequest } from '../claude/headless/call';
import { bareWords } from '../platform/bare-words';
import { JsonDocument } from '../platform/json';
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

export const analystPrompt = (): string => analystFile.slice(readFrontmatter(analystFile).bodyStart).trim();

export function analystRequest(subject: Subject, report: string, model?: string): ClaudeRequest {
  return { systemPrompt: analystPrompt(), prompt: caseText(subject, report), schema, model };
}

/** The JSON object in an answer that may have a fence or a sentence around it. */
export const jsonIn = (text: string): unknown =>
  new JsonDocument(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)).value;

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
