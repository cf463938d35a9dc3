import type { Command } from 'commander';
import { findRoot } from '../../../platform/paths';
import { addCommand, openCatalog, type CommonOptions } from '../../options';
import { printJson } from '../../output';
import { driftKindOption, type DriftOptions } from './shared';

export function addSession(drift: Command): void {
  const session = drift.command('session').description('the steps that /drift takes inside Claude Code');
  addCommand(session, {
    usage: 'start [agents...]',
    summary: 'open a run, and print the first batch of subagents to spawn',
    examples: ['drift session start --scope all', 'drift session start --kind skill,command'],
    formats: ['json'],
  })
    .addOption(driftKindOption())
    .option('--force', 'also ask the entries whose file is unchanged')
    .action(async (typed: string[], options: DriftOptions & { force?: boolean }) => {
      const { startSession } = await import('../../../drift/session/steps');
      printJson(await startSession(await openCatalog(options), typed, options));
    });
  addCommand(session, {
    usage: 'next',
    summary: 'wait for the subagents at work, then print the next batch or the outcome',
    examples: ['drift session next'],
    formats: ['json'],
  }).action(async ({ root }: CommonOptions) => {
    const { nextBatch } = await import('../../../drift/session/steps');
    printJson(await nextBatch(findRoot(root)));
  });
}
