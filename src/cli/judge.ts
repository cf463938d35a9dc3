// `--judge` for the commands that put a few requests to it.
import type { Command } from 'commander';
import type { Catalog } from '../catalog/catalog';
import { isInSession } from '../claude/headless/enclosing';
import type { Plan } from '../evals/asking/run-jobs';
import type { Judgement } from '../evals/judge/requests';
import { addLiveOptions, refuseModelOptions, runPlan, type LiveOptions } from './live-options';
import { positiveInteger, type CommonOptions } from './options';

export interface JudgeOptions extends CommonOptions<string>, LiveOptions {
  judge?: boolean;
  runs: number;
}

/** Call it after the command's own options, as it opens a group. */
export function addJudgeOptions(command: Command): Command {
  command
    .optionsGroup('Judge options:')
    .option('--judge', "have a model pick from the session's listing, which costs money")
    .option('--runs <n>', 'ask this often; the commonest pick decides', positiveInteger, 1)
    .hook('preAction', () => {
      if (!command.opts<JudgeOptions>().judge) refuseModelOptions(command, '--judge');
    });
  return addLiveOptions(command);
}

/** In a session the judge runs with no permission prompt, so it has a limit. Setting another does prompt. */
const SESSION_LIMIT_USD = 2;

export function runJudge<Result>(
  plan: Plan<Result>,
  queries: number,
  options: JudgeOptions,
): Promise<Result | undefined> {
  const maxCostUsd = options.maxCostUsd ?? (isInSession() ? SESSION_LIMIT_USD : undefined);
  return runPlan('Judging', plan, queries, { ...options, maxCostUsd });
}

/** A judgement for each request, in their order. Undefined if there is none yet, and the user has been told why. */
export async function judgeRequests(
  catalog: Catalog,
  requests: string[],
  options: JudgeOptions,
): Promise<Judgement[] | undefined> {
  const { planRequests } = await import('../evals/judge/requests');
  return runJudge(planRequests(catalog, requests, options), requests.length, options);
}
