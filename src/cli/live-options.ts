// What the commands that call a model have in common.
import type { Command } from 'commander';
import type { Call, PoolOptions } from '../claude/headless/pool';
import type { Plan } from '../evals/asking/run-jobs';
import { Failure } from '../platform/failure';
import { counted } from '../platform/text';
import { numberBetween, positiveInteger } from './options';
import { print, printJson } from './output';
import { progressBar } from './progress';
import { withSubagents } from './subagents';

export interface LiveOptions {
  concurrency: number;
  model?: string;
  maxCostUsd?: number;
  /** In seconds. */
  timeout: number;
  dryRun?: boolean;
  /** In place of starting the client. */
  call?: Call;
}

export function addLiveOptions(command: Command): Command {
  return command
    .option('--model <model>', 'the model to call')
    .option('--concurrency <n>', 'how many calls run at once', positiveInteger, 4)
    .option('--max-cost-usd <amount>', 'start no call once this much is spent', numberBetween(0))
    .option('--timeout <seconds>', 'give up on a call after this long', numberBetween(0.1, 86_400), 180)
    .option('--dry-run', 'print the number of calls and make none');
}

const MODEL_OPTIONS = ['runs', 'model', 'concurrency', 'maxCostUsd', 'timeout', 'dryRun'];

/** For a run that calls no model. @param remedy the option that would make it call one */
export function refuseModelOptions(command: Command, remedy: string): void {
  const stray = command.options.find(
    (option) =>
      MODEL_OPTIONS.includes(option.attributeName()) &&
      command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (stray) throw new Failure(`--${stray.name()} has no effect while no model is called. Add ${remedy}.`);
}

/**
 * Gives `run` the options for its pool, with a progress bar. The first Ctrl-C stops the pool in good
 * order, so that `run` returns what it has; a second ends the process.
 */
export async function withLivePool<Result>(
  label: string,
  { concurrency, maxCostUsd, timeout, call }: LiveOptions,
  run: (pool: PoolOptions) => Promise<Result>,
): Promise<Result> {
  const interrupt = new AbortController();
  const bar = progressBar(label);
  // The listener stays: with none of ours left, execa's own would end the process on the first signal.
  const stop = (): void => (interrupt.signal.aborted ? process.exit(130) : interrupt.abort());
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    const { signal } = interrupt;
    return await run({
      concurrency,
      maxCostUsd,
      timeoutMs: timeout * 1000,
      signal,
      call,
      onProgress: bar.update,
    });
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    bar.clear();
  }
}

/** Undefined if there is no result yet: after a dry run, or when subagents have to answer first. Either is printed. */
export async function runPlan<Result>(
  label: string,
  { calls, run }: Plan<Result>,
  queries: number,
  options: LiveOptions & { format: string },
): Promise<Result | undefined> {
  if (!options.dryRun)
    return withSubagents(options.format, (call) => withLivePool(label, { ...options, call }, run));
  if (options.format === 'json') printJson({ version: 1, calls });
  else print(`This would make ${counted(calls, 'call')} for ${counted(queries, 'query', 'queries')}.`);
  return undefined;
}
