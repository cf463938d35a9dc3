import type { Command } from 'commander';
import { addCollecting } from './drift/collecting';
import { addResults } from './drift/results';
import { addStoring } from './drift/storing';

export function addDrift(program: Command): void {
  const drift = program
    .command('drift')
    .description('find the agents, skills and commands whose descriptions are no longer true')
    .addHelpText(
      'after',
      '\nExamples:\n  fingerpost drift run --max-cost-usd 2\n  fingerpost drift run --kind skill,command\n  fingerpost drift report',
    );
  addCollecting(drift);
  addResults(drift);
  addStoring(drift);
}
