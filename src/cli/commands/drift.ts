import type { Command } from 'commander';
import { addResults } from './drift/results';
import { addRun } from './drift/run';
import { addSession } from './drift/session';
import { addStoring } from './drift/storing';

export function addDrift(program: Command): void {
  const drift = program
    .command('drift')
    .description('find the agents, skills and commands whose descriptions are no longer true')
    .addHelpText(
      'after',
      '\nExamples:\n  fingerpost drift run --max-cost-usd 2\n  fingerpost drift run --kind skill,command\n  fingerpost drift report',
    );
  addRun(drift);
  addSession(drift);
  addResults(drift);
  addStoring(drift);
}
