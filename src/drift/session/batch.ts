// What the session is told to do for some tasks.
import { join } from 'node:path';
import { withSlashes } from '../../platform/paths';
import { writeAtomically } from '../../platform/write';
import { caseText } from '../analyst';
import { keyOf } from '../key';
import { SESSION_FOLDER } from '../places';
import { QUESTION, readerText } from '../question';
import { inlineCase, type InlineCase } from './inline';
import { errandOf, type OpenRun } from './open-run';
import type { Task } from './tasks';

/** One prompt, and the subagent types to give it to. */
interface Spawn {
  agents: string[];
  /** What the user sees of the call. */
  description: string;
  prompt: string;
}

export interface Work {
  spawn: Spawn[];
  inline?: InlineCase;
}

const withTicket = (prompt: string, ticket: string): string =>
  `${prompt}\n\nBegin your answer with the line: ${ticket}`;

/** The analyst reads from a file, so that the session need not copy out a self-report or a skill. */
function analystSpawn(root: string, run: OpenRun, task: Task): Spawn {
  const { subject } = task.member;
  const { agentType, ticket } = errandOf(run, task);
  const file = withSlashes(join(root, SESSION_FOLDER, `${ticket}.md`));
  const [verb, order, text] =
    task.step === 'judge'
      ? ['Judge', 'Judge the case', caseText(subject, task.report)]
      : ['Read', 'Describe the instructions', readerText(subject)];
  writeAtomically(file, text, { within: root });
  return {
    agents: [agentType],
    description: `${verb} ${keyOf(subject)}`,
    prompt: withTicket(`${order} in ${file}`, ticket),
  };
}

/** A run of one entry is judged inline. If that gives no analysis, the second try is the analyst's. */
export function workFor(root: string, run: OpenRun, batch: Task[]): Work {
  const [first] = batch;
  const mayBeInline = run.agents.length === 1 && first?.step === 'judge' && first.member.tries.judge === 0;
  const inline = mayBeInline ? inlineCase(first) : undefined;
  if (inline) return { spawn: [], inline };

  const asked = batch.filter((task) => errandOf(run, task).ticket === run.ticket);
  const question = {
    agents: asked.map(({ member }) => member.subject.id),
    description: 'Say what you do',
    prompt: withTicket(QUESTION, run.ticket),
  };
  const others = batch.filter((task) => !asked.includes(task)).map((task) => analystSpawn(root, run, task));
  return { spawn: asked.length > 0 ? [question, ...others] : others };
}
