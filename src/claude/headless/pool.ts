// Runs many jobs that call the client, within limits that they share.
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../../platform/failure';
import { callClaude, type ClaudeRequest } from './call';
import { CostMeter } from './cost-meter';
import { isInSession } from './enclosing';
import type { Outcome } from './call-ending';

export type Call = (request: ClaudeRequest) => Promise<Outcome>;

export interface PoolOptions {
  concurrency: number;
  /** No call starts once this much is spent; those under way finish. */
  maxCostUsd?: number;
  /** For each call that sets none. */
  timeoutMs?: number;
  /** Ends the calls under way and starts no more. */
  signal?: AbortSignal;
  /** Called as each job ends. */
  onProgress?: (progress: { done: number; total: number; costUsd: number }) => void;
  /** The wait before each new try when the API is busy. */
  backOffMs?: readonly number[];
  call?: Call;
}

export interface PoolResult<Result> {
  /** Of the jobs that ran to their end, in the order of the jobs. */
  results: Result[];
  costUsd: number;
  /** Why some jobs did not. */
  stoppedBy?: StopCause;
}

/** Each cause, as a clause. */
export const STOP_CAUSES = { cost: 'the cost limit was reached', interrupt: 'the run was stopped' };
export type StopCause = keyof typeof STOP_CAUSES;

const BACK_OFF_MS = [2000, 8000, 20_000, 60_000];

/** When this many calls in a row have waited in vain, the account's limit is used up. */
const MAX_CALLS_GIVEN_UP = 5;

/** Unwinds a job that cannot go on. */
export class Stopped extends Error {}

function throwIfFatal(outcome: Outcome): void {
  if (outcome.kind === 'not-installed') {
    throw new Failure(`${outcome.reason}. Install Claude Code: npm install -g @anthropic-ai/claude-code`);
  }
  if (outcome.kind === 'logged-out') {
    const remedy = isInSession()
      ? 'A session keeps some sign-ins from the commands that it runs: run this one in a terminal'
      : 'Run `claude auth login`, or set ANTHROPIC_API_KEY';
    throw new Failure(`claude is not logged in (${outcome.reason}). ${remedy}.`);
  }
}

/** A `call` that waits out a busy API. A rate limit is the account's, so one refusal holds back every caller. */
function patient(call: Call, backOffMs: readonly number[], signal: AbortSignal): Call {
  let resumeAt = 0;
  let givenUp = 0;
  return async (request) => {
    for (let attempt = 0; ; attempt++) {
      const wait = resumeAt - Date.now();
      if (wait > 0) await sleep(wait * (1 + Math.random() / 4), undefined, { signal }).catch(() => undefined);
      const outcome = await call(request);
      if (outcome.kind !== 'busy') {
        givenUp = 0;
        return outcome;
      }
      const backOff = backOffMs[attempt];
      if (backOff !== undefined) resumeAt = Math.max(resumeAt, Date.now() + backOff);
      else if (++givenUp < MAX_CALLS_GIVEN_UP) return outcome;
      else throw new Failure(`the API keeps refusing calls (${outcome.reason}). Run again later.`);
    }
  };
}

/**
 * Gives each job to `work`, with a `call` that waits out a busy API. When the run must stop, `call`
 * throws and the job is dropped, so save what a job has gained as it goes. A missing or logged-out
 * client, or an error in `work`, ends every job and is thrown.
 */
export async function runPool<Job, Result>(
  jobs: readonly Job[],
  work: (job: Job, call: Call) => Promise<Result>,
  options: PoolOptions,
): Promise<PoolResult<Result>> {
  const { maxCostUsd = Infinity, timeoutMs, backOffMs = BACK_OFF_MS, call = callClaude } = options;
  const halt = new AbortController();
  const signal = AbortSignal.any([halt.signal, ...(options.signal ? [options.signal] : [])]);
  setMaxListeners(0, signal);
  const finished = new Map<number, Result>();
  const meter = new CostMeter();
  const mustStop = (): boolean => signal.aborted || meter.mayHaveReached(maxCostUsd);
  const showProgress = (): void =>
    options.onProgress?.({ done: finished.size, total: jobs.length, costUsd: meter.reportedUsd });

  async function limitedCall(request: ClaudeRequest): Promise<Outcome> {
    if (mustStop()) throw new Stopped();
    const outcome = await call({ timeoutMs, ...request, signal });
    meter.add(outcome.costUsd);
    throwIfFatal(outcome);
    // Ctrl-C reaches the client too, which may report it as a failure of its own.
    if (signal.aborted && outcome.kind !== 'answered') throw new Stopped();
    return outcome;
  }
  const patientCall = patient(limitedCall, backOffMs, signal);

  const queue = jobs.entries();
  async function worker(): Promise<void> {
    for (const [index, job] of queue) {
      if (mustStop()) return;
      try {
        finished.set(index, await work(job, patientCall));
        showProgress();
      } catch (error) {
        if (!(error instanceof Stopped)) halt.abort(error);
      }
    }
  }

  showProgress();
  await Promise.all(Array.from({ length: Math.min(options.concurrency, jobs.length) }, worker));
  halt.signal.throwIfAborted();
  const results = [...finished].sort(([a], [b]) => a - b).map(([, result]) => result);
  const costUsd = meter.reportedUsd;
  if (results.length === jobs.length) return { results, costUsd };
  return { results, costUsd, stoppedBy: signal.aborted ? 'interrupt' : 'cost' };
}
