// A drift run through `claude -p`. Each answer is stored as it comes, so a run that is stopped resumes.
import type { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { jsonIn } from '../claude/headless/agent-text';
import type { Outcome } from '../claude/headless/call-ending';
import { runPool, type Call, type PoolOptions, type PoolResult } from '../claude/headless/pool';
import { prepareStore, readResults } from './agent-map';
import { analystRequest } from './analyst';
import { storeAnalysis, storeFailure, storeReport } from './answers';
import { inShard, keyOfEntry, selectAgents, subjectOf, type Kinds, type Shard } from './fleet';
import { noteProgress } from './progress';
import { selfReportRequest } from './question';
import { EMPTY_RECORD, isReusable, reportsOf, unjudgedReport, withSample, type AgentRecord } from './record';
import { updateRecord } from './store/store';

export interface RunOptions {
  kind?: Kinds;
  samples: number;
  force?: boolean;
  shard?: Shard;
  model?: string;
}

interface Job {
  agent: Entry;
  key: string;
  /** The stored run to go on with, or an empty one. */
  from: AgentRecord;
  calls: number;
}

interface RunPlan {
  jobs: Job[];
  /** Agents that have a verdict for their file as it is. */
  skipped: number;
  calls: number;
}

interface AgentResult {
  /** The entry's key. */
  id: string;
  failure?: string;
}

/** Each sample takes a self-report and an analysis. */
function callsOwed(record: AgentRecord, samples: number): number {
  const reports = reportsOf(record).length;
  const unasked = Math.max(0, samples - reports);
  const unjudged = reports - (record.analyses?.length ?? 0);
  return 2 * unasked + unjudged;
}

/** Works out what a run has to do. It changes nothing. */
export async function planRun(
  catalog: Catalog,
  typed: readonly string[],
  options: RunOptions,
): Promise<RunPlan> {
  const agents = selectAgents(catalog, typed, options.kind).filter((entry) =>
    inShard(keyOfEntry(entry), options.shard),
  );
  const { records } = await readResults(catalog.root);
  const jobs = agents.flatMap((agent) => {
    const key = keyOfEntry(agent);
    const stored = records.get(key);
    const from = stored && !options.force && isReusable(stored, subjectOf(agent)) ? stored : EMPTY_RECORD;
    const calls = callsOwed(from, options.samples);
    return calls > 0 ? [{ agent, key, from, calls }] : [];
  });
  return { jobs, skipped: agents.length - jobs.length, calls: jobs.reduce((sum, job) => sum + job.calls, 0) };
}

const faultIn = (outcome: Outcome): string => ('reason' in outcome ? outcome.reason : 'the answer was empty');

async function examine(
  root: string,
  { agent, key, from }: Job,
  call: Call,
  { samples, model }: RunOptions,
): Promise<AgentResult> {
  const subject = subjectOf(agent);

  async function ask(isFirst: boolean): Promise<AgentRecord> {
    const outcome = await call(selfReportRequest(agent, model));
    if (outcome.kind !== 'answered' || outcome.text.trim() === '')
      return storeFailure(root, subject, `no self-report: ${faultIn(outcome)}`);
    if (isFirst) return storeReport(root, subject, outcome.text, outcome.model);
    return updateRecord(root, key, (record) => withSample(record, outcome.text));
  }

  async function judge(report: string): Promise<AgentRecord> {
    const outcome = await call(analystRequest(subject, report, model));
    if (outcome.kind === 'answered') return storeAnalysis(root, subject, report, outcome.structured);
    if (outcome.kind === 'prose') return storeAnalysis(root, subject, report, jsonIn(outcome.text ?? ''));
    return storeFailure(root, subject, `no analysis: ${faultIn(outcome)}`);
  }

  let record = from;
  while (callsOwed(record, samples) > 0) {
    const report = unjudgedReport(record);
    record = await (report === undefined ? ask(record.capabilities === null) : judge(report));
    if (record.failure !== undefined) return { id: key, failure: record.failure };
  }
  return { id: key };
}

export async function runPlan(
  root: string,
  { jobs }: RunPlan,
  options: RunOptions,
  pool: PoolOptions,
): Promise<PoolResult<AgentResult>> {
  if (jobs.length > 0)
    await prepareStore(
      root,
      jobs.map(({ key }) => key),
    );
  let done = 0;
  async function work(job: Job, call: Call): Promise<AgentResult> {
    const result = await examine(root, job, call, options);
    noteProgress(root, { done: ++done, total: jobs.length });
    return result;
  }
  noteProgress(root, { done, total: jobs.length });
  try {
    return await runPool(jobs, work, pool);
  } finally {
    noteProgress(root);
  }
}
