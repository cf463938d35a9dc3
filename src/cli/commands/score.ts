import type { Command } from 'commander';
import { addCommand, openCatalogFor, styleFor, type CommonOptions } from '../options';
import { print, printJson } from '../output';

async function run(typed: string, options: CommonOptions): Promise<void> {
  const { findTarget } = await import('../../evals/target');
  const { scoreDescription } = await import('../../evals/score/score');
  const { scoreText } = await import('../../report/eval/score');
  const { catalog, paths } = await openCatalogFor([typed], options);
  const entry = findTarget(catalog, paths[0] ?? typed);
  const { id, path, description } = entry;
  const score = scoreDescription(entry);
  if (options.format === 'json') printJson({ version: 1, id, path, description, ...score });
  else print(scoreText(path, score, styleFor(options)));
}

export function addScore(program: Command): void {
  addCommand(program, {
    usage: 'score <path>',
    summary: "rate the wording of a skill's or an agent's description, out of 15",
    examples: ['score .claude/skills/pdf', 'score code-reviewer --format json'],
  }).action(run);
}
