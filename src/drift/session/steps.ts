// Leads a Claude Code session through a drift run, one batch of subagents at a time.
import type { Catalog } from '../../catalog/catalog';
import { isOverdue } from '../../claude/background-subagent';
import { Failure } from '../../platform/failure';
import { prepareStore } from '../agent-map';
import { selectAgents, subjectOf, type Kinds } from '../fleet';
import { keyOf } from '../key';
import { noteProgress } from '../progress';
import { EMPTY_RECORD, isReusable } from '../record';
import { readStore } from '../store/store';
import { workFor, type Work } from './batch';
import { collectInlineAnswer } from './inline';
import { stillRunning, type RunLaunch } from './launches';
import { closeRun, isFor, newTicket, readRun, saveRun, type OpenRun } from './open-run';
import { giveUp, tasksOf, type Task } from './tasks';

const BATCH_SIZE = 10;
const MAX_TRIES = 2;

/** The client gives a command two minutes. */
const WAIT_MS = 90_000;

/** Entries are named by their keys. Those `running` have a subagent at work, and are not asked again. */
type Batch =
  /** `again`: their first try gave nothing. */
  | ({ done: false; again: string[]; running: string[]; left: number } & Work)
  /** `kept`: those of `failed` whose earlier verdict stands. */
  | { done: true; judged: string[]; failed: string[]; kept: string[]; running: string[] };

const keysOf = (tasks: Task[]): string[] => tasks.map(({ member }) => keyOf(member.subject));

async function finish(root: string, run: OpenRun, failed: Task[], running: Task[]): Promise<Batch> {
  for (const task of failed) await giveUp(root, task);
  const missing = keysOf([...failed, ...running]);
  // While an answer is missing the run stays open, to take it if it comes late.
  if (missing.length === 0) closeRun(root);
  noteProgress(root);
  return {
    done: true,
    judged: run.agents.map(({ subject }) => keyOf(subject)).filter((key) => !missing.includes(key)),
    failed: keysOf(failed),
    kept: keysOf(failed.filter(({ hasVerdict }) => hasVerdict)),
    running: keysOf(running),
  };
}

/** @param launches must be older than the tasks, or a subagent that ended between the two would seem silent */
async function advance(root: string, run: OpenRun, launches: RunLaunch[]): Promise<Batch> {
  const tasks = await tasksOf(root, run);
  const launchFor = (task: Task): RunLaunch | undefined =>
    launches.find((launch) => isFor(launch, run, task));
  const running = tasks.filter(launchFor);
  const idle = tasks.filter((task) => !running.includes(task));
  const open = idle.filter(({ member, step }) => member.tries[step] < MAX_TRIES);
  if (open.length === 0 && running.flatMap((task) => launchFor(task) ?? []).every(isOverdue))
    return finish(root, run, idle, running);

  const batch = open.slice(0, BATCH_SIZE);
  const again = keysOf(batch.filter(({ member, step }) => member.tries[step] > 0));
  const work = workFor(root, run, batch);
  for (const { member, step } of batch) member.tries[step]++;
  saveRun(root, run);
  const [left, total] = [open.length + running.length, run.agents.length];
  noteProgress(root, { done: total - left, total });
  return { done: false, ...work, again, running: keysOf(running), left };
}

/** Opens a run in place of any other, and gives its first batch. */
export async function startSession(
  catalog: Catalog,
  typed: readonly string[],
  { force = false, kind }: { force?: boolean; kind?: Kinds } = {},
): Promise<Batch> {
  const subjects = selectAgents(catalog, typed, kind).map(subjectOf);
  if (subjects.length === 0) return { done: true, judged: [], failed: [], kept: [], running: [] };
  await prepareStore(catalog.root, subjects.map(keyOf));
  const records = await readStore(catalog.root);
  const agents = subjects.map((subject) => {
    const record = records?.get(keyOf(subject)) ?? EMPTY_RECORD;
    const replaces = !force && isReusable(record, subject) ? undefined : (record.time ?? '');
    const readTicket = subject.kind === 'agent' ? undefined : newTicket();
    return { subject, replaces, readTicket, caseTicket: newTicket(), tries: { ask: 0, judge: 0 } };
  });
  if (readRun(catalog.root)) closeRun(catalog.root);
  return advance(catalog.root, { ticket: newTicket(), agents }, []);
}

/** The next batch, once the last has ended or `waitMs` have passed. When none is left, the run's outcome. */
export async function nextBatch(root: string, waitMs = WAIT_MS): Promise<Batch> {
  const run = readRun(root);
  if (!run)
    throw new Failure('no drift run is open. Start one with /drift; answers that are stored will be kept.');
  const launches = await stillRunning(root, Date.now() + waitMs);
  await collectInlineAnswer(root, run);
  return advance(root, run, launches);
}
