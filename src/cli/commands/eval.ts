import type { Command } from 'commander';
import type { Catalog } from '../../catalog/catalog';
import type { EvalResult } from '../../evals/result';
import type { Suites } from '../../evals/suites/load';
import type { Verdict } from '../../evals/verdict';
import { Failure } from '../../platform/failure';
import { counted } from '../../platform/text';
import { addLiveOptions, refuseModelOptions, runPlan, type LiveOptions } from '../live-options';
import {
  addCommand,
  numberBetween,
  openCatalogFor,
  positiveInteger,
  styleFor,
  type CommonOptions,
} from '../options';
import { print, printJson, remark } from '../output';

interface EvalOptions extends CommonOptions<'text' | 'json' | 'junit'>, LiveOptions {
  minPrecision?: number;
  minRecall?: number;
  baseline?: string;
  updateBaseline?: boolean;
  live?: boolean;
  runs: number;
}

/** Undefined after a dry run. */
async function runLive(
  catalog: Catalog,
  suites: Suites,
  options: EvalOptions,
): Promise<EvalResult | undefined> {
  const { planLiveEval } = await import('../../evals/live/evaluate');
  const { sessionFor } = await import('../../evals/live/session');
  const { runs, cache, model } = options;
  const plan = planLiveEval(catalog, suites, { runs, cache, session: sessionFor(catalog, model) });
  return runPlan('Asking Claude', plan, suites.cases.length, options);
}

async function report(result: EvalResult, verdict: Verdict, options: EvalOptions): Promise<void> {
  const { evalText } = await import('../../report/eval/text');
  const { evalJunit } = await import('../../report/eval/junit');
  if (options.format === 'text') {
    print(evalText(result, verdict, styleFor(options)));
    return;
  }
  if (options.format === 'json') printJson({ ...result, ...verdict });
  else print(evalJunit(result, verdict));
  // Whoever reads the log does not see what went to a file.
  for (const { path, message } of result.problems) remark(`${path}: ${message}`);
  for (const failure of verdict.failures) remark(failure);
}

async function run(targets: string[], options: EvalOptions, command: Command): Promise<void> {
  const { chooseSuites, evaluateOffline } = await import('../../evals/evaluate');
  const { BaselineFile } = await import('../../evals/baseline');
  const { verdictOn } = await import('../../evals/verdict');
  if (!options.live) refuseModelOptions(command, '--live');
  if (options.updateBaseline && (options.baseline === undefined || targets.length > 0))
    throw new Failure('--update-baseline records every suite. Give it --baseline <file> and no targets.');

  const { catalog, paths } = await openCatalogFor(targets, options);
  const suites = chooseSuites(catalog, paths);
  const file = options.baseline === undefined ? undefined : new BaselineFile(options.baseline, catalog.root);
  const baseline = options.updateBaseline ? undefined : file?.read(options.live ? 'live' : 'offline');
  const result = options.live ? await runLive(catalog, suites, options) : evaluateOffline(catalog, suites);
  if (!result) return;

  const verdict = verdictOn(result, { ...options, baseline });
  await report(result, verdict, options);
  if (result.live?.incomplete) {
    remark(`${result.live.incomplete}. Run the same command again to resume.`);
    process.exitCode = result.live.stoppedBy === 'interrupt' ? 130 : 1;
    return;
  }
  if (file && options.updateBaseline) {
    file.write(result);
    remark(`Recorded ${counted(result.cases.length, 'query', 'queries')} in ${file.shownAs}.`);
  }
  if (verdict.failures.length > 0) process.exitCode = 1;
}

export function addEval(program: Command): void {
  const command = addCommand(program, {
    usage: 'eval [targets...]',
    summary: 'run trigger suites: is each skill and agent picked when it should be?',
    formats: ['text', 'json', 'junit'],
    examples: ['eval', 'eval --baseline triggers.json', 'eval pdf --live --runs 3 --max-cost-usd 2'],
  })
    .option('--min-precision <share>', 'fail under this (default with --live: 0.85)', numberBetween(0, 1))
    .option('--min-recall <share>', 'fail under this (default with --live: 0.9)', numberBetween(0, 1))
    .option('--baseline <file>', 'fail if a query that passed in this earlier result now fails')
    .option('--update-baseline', 'record this run in the baseline file')
    .optionsGroup('Live options:')
    .option('--live', 'ask Claude Code itself, which costs money; the default is a lexical proxy')
    .option('--runs <n>', 'ask each query this often; the majority decides', positiveInteger, 1);
  addLiveOptions(command).action(run);
}
