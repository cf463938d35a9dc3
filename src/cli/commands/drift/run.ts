import type { Command } from 'commander';
import type { RunOptions } from '../../../drift/headless';
import { kindsAmong, namedBy } from '../../../drift/key';
import { counted, oneLine } from '../../../platform/text';
import { dollars } from '../../../report/dollars';
import { countedKinds, kindArgument, OTHER_KINDS } from '../../../report/drift/wording';
import { addLiveOptions, withLivePool, type LiveOptions } from '../../live-options';
import { addCommand, openCatalog, positiveInteger, type CommonOptions } from '../../options';
import { remark } from '../../output';
import { driftKindOption, parseShard, printResult } from './shared';

const STOPS = { cost: 'The cost limit was reached', interrupt: 'Interrupted' };

async function run(typed: string[], options: CommonOptions & LiveOptions & RunOptions): Promise<void> {
  const { planRun, runPlan } = await import('../../../drift/headless');
  const catalog = await openCatalog(options);
  const plan = await planRun(catalog, typed, options);
  const { jobs, calls, skipped } = plan;
  const keys = jobs.map(({ key }) => key);
  const count = (some: string[]): string => countedKinds(some.map(namedBy), options.kind);
  if (jobs.length + skipped === 0 && !options.kind && !options.shard)
    remark(`No agents found. ${OTHER_KINDS}`);
  if (options.dryRun) {
    const text = `Would make ${counted(calls, 'call')} for ${count(keys)}; ${skipped} skipped as unchanged.`;
    printResult(options, { calls, agents: keys, skipped }, text);
    return;
  }

  const { results, costUsd, stoppedBy } = await withLivePool('drift', options, (pool) =>
    runPlan(catalog.root, plan, options, pool),
  );
  const failed = results.filter(({ failure }) => failure !== undefined);
  const judged = results.filter(({ failure }) => failure === undefined).map(({ id }) => id);
  const left = keys.filter((key) => !results.some(({ id }) => id === key));
  const lines = [
    ...failed.map(({ id, failure = '' }) => oneLine(`FAILED ${id}: ${failure}`)),
    `${count(judged)} judged, ${failed.length} failed, ${skipped} skipped as unchanged; ${dollars(costUsd)} spent.`,
    stoppedBy
      ? `${STOPS[stoppedBy]} with ${count(left)} left. Run again to resume.`
      : `See \`fingerpost drift report${kindArgument(options.kind ?? kindsAmong(keys))}${options.scope === 'all' ? ' --scope all' : ''}\`.`,
  ];
  printResult(
    options,
    { judged: judged.length, failed, skipped, left: left.length, costUsd, stoppedBy: stoppedBy ?? null },
    lines.join('\n'),
  );
  if (stoppedBy === 'interrupt') process.exitCode = 130;
  else if (judged.length < jobs.length) process.exitCode = 1;
}

export function addRun(drift: Command): void {
  const command = addCommand(drift, {
    usage: 'run [names...]',
    summary: 'ask what each agent, skill or command does, and judge the answers, through `claude -p`',
    examples: [
      'drift run --dry-run',
      'drift run --kind skill,command',
      'drift run reviewer --samples 3',
      'drift run --shard 2/4 --max-cost-usd 5',
    ],
  });
  addLiveOptions(command)
    .addOption(driftKindOption())
    .option('--samples <n>', 'ask this many times, and keep what most agree on', positiveInteger, 1)
    .option('--shard <i/n>', 'take only this part of the fleet', parseShard)
    .option('--force', 'also ask those whose file is unchanged')
    .action(run);
}
