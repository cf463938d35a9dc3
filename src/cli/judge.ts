// `--judge` for the commands that put a few requests to it.
import type { Command } from 'commander';
import type { Catalog } from '../catalog/catalog';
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

/** A judgement for each request, in their order. Undefined if there is none yet, and the user has been told why. */
export async function judgeRequests(
  catalog: Catalog,
  requests: string[],
  options: JudgeOptions,
): Promise<Judgement[] | undefined> {
  const { planRequests } = await import('../evals/judge/requests');
  return runPlan('Judging', planRequests(catalog, requests, options), requests.length, options);
}
