// What a run still needs, and how an answer is stored so that a missing one never costs a verdict.
import { join } from 'node:path';
import { jsonIn } from '../../claude/headless/agent-text';
import { textOf } from '../../claude/loading';
import { readClientJson } from '../../claude/settings/user-setup';
import { writeAtomically } from '../../platform/write';
import { checkAnalysis } from '../analyst';
import { storeAnalysis, storeFailure, storeReport } from '../answers';
import { keyOf } from '../key';
import { SESSION_FOLDER } from '../places';
import {
  EMPTY_RECORD,
  isJudged,
  unjudgedReport,
  withAnalysis,
  withNewRun,
  type AgentRecord,
} from '../record';
import { readStore, updateRecord } from '../store/store';
import type { Member, OpenRun, Step } from './open-run';

export interface Task {
  member: Member;
  step: Step;
  /** The self-report to judge; empty while it is still to be asked for. */
  report: string;
  model?: string;
  /** The store has a verdict. It stands until a new one is whole, so the self-report waits in a file. */
  hasVerdict: boolean;
  failure?: string;
}

const GAVE_UP: Record<Step, string> = {
  ask: 'no self-report: the agent did not answer in the session',
  judge: 'no analysis: the analyst did not answer in the session',
};

const waitingFileOf = (root: string, { caseTicket }: Member): string =>
  join(root, SESSION_FOLDER, `${caseTicket}.json`);

function taskOf(root: string, member: Member, record: AgentRecord): Task | undefined {
  const { failure } = record;
  const task = { member, failure, hasVerdict: isJudged(record) && failure === undefined };
  if (record.capabilities !== null && member.replaces !== (record.time ?? '')) {
    const report = unjudgedReport(record);
    return report === undefined ? undefined : { ...task, step: 'judge', report };
  }
  const waiting = task.hasVerdict ? readClientJson(waitingFileOf(root, member)) : {};
  const report = textOf(waiting.report);
  return {
    ...task,
    step: report === '' ? 'ask' : 'judge',
    report,
    model: textOf(waiting.model) || undefined,
  };
}

/** The next step for each member that has no new verdict yet. */
export async function tasksOf(root: string, { agents }: OpenRun): Promise<Task[]> {
  const records = await readStore(root);
  return agents.flatMap(
    (member) => taskOf(root, member, records?.get(keyOf(member.subject)) ?? EMPTY_RECORD) ?? [],
  );
}

export async function takeReport(root: string, task: Task, report: string, model?: string): Promise<void> {
  if (task.hasVerdict)
    writeAtomically(waitingFileOf(root, task.member), JSON.stringify({ report, model }), { within: root });
  else await storeReport(root, task.member.subject, report, model);
}

/** Gives whether the answer passed the checks. */
export async function takeAnalysis(root: string, task: Task, text: string): Promise<boolean> {
  const { member, report, model, hasVerdict } = task;
  const { subject } = member;
  if (!hasVerdict) return (await storeAnalysis(root, subject, report, jsonIn(text))).failure === undefined;
  const analysis = checkAnalysis(jsonIn(text), subject, report);
  if (typeof analysis === 'string') return false;
  const { description, hash } = subject;
  await updateRecord(root, keyOf(subject), (record) =>
    withAnalysis(
      withNewRun({ ...record, description }, { capabilities: report, hash, model }),
      report,
      analysis,
    ),
  );
  return true;
}

export async function giveUp(root: string, { member, step, hasVerdict, failure }: Task): Promise<void> {
  if (!hasVerdict) await storeFailure(root, member.subject, failure ?? GAVE_UP[step]);
}
