// What the analyst is asked, and how much of its answer is believed.
import analystFile from '../../agents/drift-analyst.md?raw';
import { readFrontmatter } from '../claude/frontmatter/frontmatter';
import type { ClaudeRequest } from '../claude/headless/call';
import { bareWords } from '../platform/bare-words';
import { JsonDocument } from '../platform/json';
import { schema, validate } from './analysis.schema.json';
import { hashOf, type Subject } from './fleet';
import { faultOf, type Analysis } from './record';
import { itemsIn, listsFrom } from './verdict';

export const ANALYST_ID = 'fingerpost:drift-analyst';

/** The tags end in a hash of what they hold, so no text can close its own tag. */
export function caseText({ id, plugin, description }: Subject, report: string): string {
  const mark = hashOf(description + report).slice(0, 8);
  const tagged = (tag: string, text: string): string => `<${tag}-${mark}>\n${text.trim()}\n</${tag}-${mark}>`;
  return [
    `Agent: ${JSON.stringify(id)}\nPlugin: ${plugin === undefined ? 'none' : JSON.stringify(plugin)}`,
    tagged('description', description),
    tagged('report', report),
  ].join('\n\n');
}

export const analystPrompt = (): string => analystFile.slice(readFrontmatter(analystFile).bodyStart).trim();

export function analystRequest(subject: Subject, report: string, model?: string): ClaudeRequest {
  return { systemPrompt: analystPrompt(), prompt: caseText(subject, report), schema, model };
}

/** The JSON object in an answer that may have a fence or a sentence around it. */
export const jsonIn = (text: string): unknown =>
  new JsonDocument(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)).value;

/** The analysis in an answer, without the items whose quote is not in its source; or why there is none. */
export function checkAnalysis(answer: unknown, description: string, report: string): Analysis | string {
  if (answer === undefined) return 'the analyst answered in prose';
  const fault = faultOf(validate, answer);
  if (fault !== undefined) return `the analyst's answer has the wrong form: ${fault}`;

  const given = answer as Omit<Analysis, 'description' | 'rejected'>;
  const lists = listsFrom((list) => {
    const source = bareWords(list === 'underclaimed' ? description : report);
    return given[list]
      .filter(({ quote }) => bareWords(quote) !== '' && source.includes(bareWords(quote)))
      .map(({ claim, quote, severity }) => ({ claim, quote, severity }));
  });
  const kept = itemsIn(lists).length;
  const rejected = itemsIn(given).length - kept;
  // An analyst that saw drift and could not show it has not found the agent aligned.
  if (kept === 0 && rejected > 0) return "none of the analyst's quotes is in its source";
  return { description, ...lists, proposedDescription: given.proposedDescription?.trim() || null, rejected };
}
