// A single entry is judged by the session itself. Its answer comes back in a file, so that no quote
// passes through a shell, and is checked as the analyst's is.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withSlashes } from '../../platform/paths';
import { readText } from '../../platform/read';
import { analystPrompt, caseText } from '../analyst';
import { answersFolder } from './answers-folder';
import type { Member, OpenRun } from './open-run';
import { takeAnalysis, tasksOf, type Task } from './tasks';

export interface InlineCase {
  instructions: string;
  case: string;
  answerFile: string;
}

/** The client cuts a command's output at 30,000 characters. */
const MAX_INLINE_CHARS = 25_000;

const answerFileOf = ({ caseTicket }: Member): string => join(answersFolder(), `${caseTicket}.json`);

/** Undefined if the case is too long to print. */
export function inlineCase({ member, report }: Task): InlineCase | undefined {
  const inline = {
    instructions: analystPrompt(),
    case: caseText(member.subject, report),
    answerFile: withSlashes(answerFileOf(member)),
  };
  return JSON.stringify(inline).length <= MAX_INLINE_CHARS ? inline : undefined;
}

export async function collectInlineAnswer(root: string, run: OpenRun): Promise<void> {
  const file = run.agents.map(answerFileOf).find(existsSync);
  if (file === undefined) return;
  const task = (await tasksOf(root, run)).find(({ member }) => answerFileOf(member) === file);
  if (task?.step === 'judge') await takeAnalysis(root, task, readText(file));
  try {
    rmSync(file);
  } catch {
    // A sandbox may forbid it. No other run has this ticket, so the file does no harm.
  }
}
