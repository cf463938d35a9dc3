// Stores what a subagent said, if it answers the open run.
import type { SubagentReport } from '../../claude/subagent-report';
import { TICKET } from '../../claude/ticket';
import { ANALYST_ID } from '../analyst';
import { noteProgress } from '../progress';
import { isFor, readRun } from './open-run';
import { takeAnalysis, takeReport, tasksOf } from './tasks';

/** The answer without the ticket, or the markup that is left of the ticket's line. */
function withoutTicket(text: string, ticket: string): string {
  const [first = '', ...rest] = text.replaceAll(ticket, '').split('\n');
  return (/[\p{L}\p{N}]/u.test(first) ? [first, ...rest] : rest).join('\n').trim();
}

export async function collectAnswer(
  root: string,
  agentType: string,
  { text, transcript, model }: SubagentReport,
): Promise<void> {
  const run = readRun(root);
  if (!run || (agentType !== ANALYST_ID && !run.agents.some(({ subject }) => subject.id === agentType)))
    return;

  // The transcript opens with the prompt, so its ticket counts even if the agent forgot to repeat it.
  const ticket = TICKET.exec(transcript + text)?.[0];
  if (ticket === undefined) return;
  const tasks = await tasksOf(root, run);
  const task = tasks.find((each) => isFor({ agentType, ticket }, run, each));
  if (task?.step === 'ask') {
    const report = withoutTicket(text, ticket);
    if (report !== '') await takeReport(root, task, report, model);
  } else if (task && (await takeAnalysis(root, task, text))) {
    const total = run.agents.length;
    noteProgress(root, { done: total - tasks.length + 1, total });
  }
}
