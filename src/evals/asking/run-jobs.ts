// Fetches from the client the answers that sheets lack.
import {
  runPool,
  STOP_CAUSES,
  type Call,
  type PoolOptions,
  type StopCause,
} from '../../claude/headless/pool';
import { Failure } from '../../platform/failure';
import type { AnswerSheet } from './answer-sheet';

/** Work that calls a model, and can say beforehand how much. */
export interface Plan<Result> {
  /** How many calls `run` will make, if no answer has to be asked for again. */
  calls: number;
  run: (pool: PoolOptions) => Promise<Result>;
}

export interface Spending {
  calls: number;
  /** Answers that an earlier run had paid for. */
  cached: number;
  costUsd: number;
  /** Why some queries have no answer, as a clause. */
  incomplete?: string;
  stoppedBy?: StopCause;
}

/** Records its answers on a sheet. If some are still missing, it returns why. */
export type Job = (call: Call) => Promise<string | undefined>;

/** So many failures without one answer mean that the rest would fail too. */
const HOPELESS_AFTER = 4;

/**
 * All the jobs share one pool's limits.
 * @param lacking words for a number of missing answers, such as "2 calls have no answer"
 */
export async function runJobs(
  jobs: Job[],
  sheets: AnswerSheet[],
  pool: PoolOptions,
  lacking: (count: number) => string,
): Promise<Spending> {
  const asked = sheets.flatMap(({ questions }) => questions).length;
  const missing = (): number => sheets.flatMap(({ unanswered }) => unanswered).length;
  const cached = asked - missing();
  const faults: string[] = [];
  let calls = 0;
  async function work(job: Job, call: Call): Promise<void> {
    const fault = await job(async (request) => {
      const outcome = await call(request);
      calls++;
      return outcome;
    });
    if (fault === undefined) return;
    if (faults.push(fault) === Math.min(HOPELESS_AFTER, jobs.length) && missing() === asked)
      throw new Failure(`claude gave no answer: ${fault}. Check that \`claude -p hello\` works.`);
  }

  const { costUsd, stoppedBy } = await runPool(jobs, work, pool);
  const cause = stoppedBy ? STOP_CAUSES[stoppedBy] : faults[0];
  return { calls, cached, costUsd, incomplete: cause && `${lacking(missing())}: ${cause}`, stoppedBy };
}
