// Stores what a subagent said, if it answers the open run.
import { textOf } from '../../claude/loading';
import { TICKET } from '../../claude/ticket';
import { blocksOf } from '../../claude/transcripts/blocks';
import { parseRecord } from '../../platform/json-record';
import { readDecoded } from '../../platform/read';
import { isRecord } from '../../platform/values';
import { ANALYST_ID } from '../analyst';
import { noteProgress } from '../progress';
import { isFor, readRun } from './open-run';
import { takeAnalysis, takeReport, tasksOf } from './tasks';

interface SubagentAnswer {
  agentType: string;
  transcriptFile: string;
  /** What it gave the SubagentHandback tool, if the event says. */
  handedBack?: string;
  lastMessage?: string;
}

/** The client keeps none in some modes. */
function transcriptIn(file: string): string {
  try {
    return readDecoded(file).text;
  } catch {
    return '';
  }
}

/** In auto mode the report is this tool's input, and the last message only closing words. */
function handbackIn(transcript: string): string | undefined {
  const input = transcript
    .split('\n')
    .filter((line) => line.includes('SubagentHandback'))
    .flatMap((line) => blocksOf(parseRecord(line) ?? {}))
    .findLast(({ type, name }) => type === 'tool_use' && name === 'SubagentHandback')?.input;
  return isRecord(input) ? textOf(input.message) : undefined;
}

/** The answer without the ticket, or the markup that is left of the ticket's line. */
function withoutTicket(text: string, ticket: string): string {
  const [first = '', ...rest] = text.replaceAll(ticket, '').split('\n');
  return (/[\p{L}\p{N}]/u.test(first) ? [first, ...rest] : rest).join('\n').trim();
}

export async function collectAnswer(
  root: string,
  { agentType, transcriptFile, handedBack, lastMessage = '' }: SubagentAnswer,
): Promise<void> {
  const run = readRun(root);
  if (!run || (agentType !== ANALYST_ID && !run.agents.some(({ subject }) => subject.id === agentType)))
    return;

  const transcript = transcriptIn(transcriptFile);
  const text = handedBack ?? handbackIn(transcript) ?? lastMessage;
  // The transcript opens with the prompt, so its ticket counts even if the agent forgot to repeat it.
  const ticket = TICKET.exec(transcript + text)?.[0];
  if (ticket === undefined) return;
  const tasks = await tasksOf(root, run);
  const task = tasks.find((each) => isFor({ agentType, ticket }, run, each));
  if (task?.step === 'ask') {
    const report = withoutTicket(text, ticket);
    if (report !== '') await takeReport(root, task, report, /"model":"([^"]+)"/.exec(transcript)?.[1]);
  } else if (task && (await takeAnalysis(root, task, text))) {
    const total = run.agents.length;
    noteProgress(root, { done: total - tasks.length + 1, total });
  }
}
