import type { Command } from 'commander';
import { addCommand, openCatalog, startFolder, styleFor, type CommonOptions } from '../options';
import { print, printJson } from '../output';
import { windowOption } from '../window-option';

interface BudgetOptions extends CommonOptions {
  window?: number;
  model?: string;
  all?: boolean;
  check?: boolean;
}

async function run(options: BudgetOptions): Promise<void> {
  const { forecastBudget } = await import('../../session/listing/budget');
  const { window, model, all } = options;
  const catalog = await openCatalog(options, startFolder(options));
  const forecast = forecastBudget(catalog, { window, model });
  if (options.check && forecast.dropped > 0) process.exitCode = 1;
  if (options.format === 'json') {
    printJson({ version: 1, ...forecast });
    return;
  }
  const { SMALL_WINDOW } = await import('../../claude/listing/window');
  const { budgetText } = await import('../../report/budget/text');
  const chosen = window !== undefined || model !== undefined;
  const smaller = chosen ? undefined : forecastBudget(catalog, { window: SMALL_WINDOW });
  print(budgetText(forecast, styleFor(options), { all, smaller }));
}

export function addBudget(program: Command): void {
  addCommand(program, {
    usage: 'budget',
    summary: 'show which skill descriptions Claude Code drops for want of room',
    examples: ['budget', 'budget --window 200k --all', 'budget --scope project --window 200k --check'],
    scope: 'all',
  })
    .addOption(windowOption())
    .option('--model <model>', 'the model to forecast for (default: the one in your settings)')
    .option('--all', 'name every skill')
    .option('--check', 'exit 1 if a description is dropped')
    .action(run);
}
