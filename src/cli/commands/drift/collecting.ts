// The subcommands that ask agents.
import type { Command } from 'commander';
import { findRoot } from '../../../platform/paths';
import { addCommand, openCatalog, type CommonOptions } from '../../options';
import { printJson } from '../../output';
import { addRun } from './run';

const FORCE_HELP = 'also ask the agents whose file is unchanged';

function addSession(drift: Command): void {
  const session = drift.command('session').description('the steps that /drift takes inside Claude Code');
  addCommand(session, {
    usage: 'start [agents...]',
    summary: 'open a run, and print the first batch of subagents to spawn',
    examples: ['drift session start --scope all'],
    formats: ['json'],
  })
    .option('--force', FORCE_HELP)
    .action(async (typed: string[], options: CommonOptions & { force?: boolean }) => {
      const { startSession } = await import('../../../drift/session/steps');
      printJson(await startSession(await openCatalog(options), typed, options.force));
    });
  addCommand(session, {
    usage: 'next',
    summary: 'print the next batch, or close the run when none is left',
    examples: ['drift session next'],
    formats: ['json'],
  }).action(async ({ root }: CommonOptions) => {
    const { nextBatch } = await import('../../../drift/session/steps');
    printJson(await nextBatch(findRoot(root)));
  });
}

export function addCollecting(drift: Command): void {
  addRun(drift);
  addSession(drift);
}
