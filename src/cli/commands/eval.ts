import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import type { Catalog } from '../../catalog/catalog';
import type { EvalResult, Mode, Tests } from '../../evals/result';
import type { Suites } from '../../evals/suites/load';
import type { Verdict } from '../../evals/verdict';
import { Failure } from '../../platform/failure';
import { counted } from '../../platform/text';
import { runJudge } from '../judge';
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
  judge?: boolean;
  answers?: string;
  updateAnswers?: boolean;
  live?: boolean;
  export?: boolean;
  runs: number;
}

const modeOf = ({ live, judge }: EvalOptions): Mode => (live ? 'live' : judge ? 'judge' : 'offline');

function checkOptions(targets: string[], options: EvalOptions, command: Command): void {
  const { baseline, updateBaseline, answers, updateAnswers } = options;
  if (updateBaseline && (baseline === undefined || targets.length > 0))
    throw new Failure('--update-baseline records every suite. Give it --baseline <file> and no targets.');
  if (updateAnswers && (answers === undefined || targets.length > 0))
    throw new Failure('--update-answers records every suite. Give it --answers <file> and no targets.');
  if (answers !== undefined && baseline !== undefined && resolve(answers) === resolve(baseline))
    throw new Failure('--answers and --baseline name one file. Give each its own.');
  if (modeOf(options) === 'offline') refuseModelOptions(command, '--judge or --live');
  if (answers !== undefined && !updateAnswers) refuseModelOptions(command, '--update-answers');
}

/** Undefined if there is no result yet, and the user has been told why. */
async function evaluate(tests: Tests, options: EvalOptions): Promise<EvalResult | undefined> {
  const { answers, updateAnswers } = options;
  if (options.live) {
    const { planLiveEval } = await import('../../evals/live/evaluate');
    return runPlan('Asking Claude', planLiveEval(tests, options), tests.cases.length, options);
  }
  if (!options.judge) return (await import('../../evals/evaluate')).evaluateOffline(tests);

  const { planJudgeEval, replayJudgeEval } = await import('../../evals/judge/evaluate');
  const { KeptFile } = await import('../../evals/kept-file');
  const file = answers === undefined ? undefined : new KeptFile(answers, tests.library.catalog.root);
  if (file && !updateAnswers) return replayJudgeEval(tests, file);
  return runJudge(planJudgeEval(tests, options, file), tests.cases.length, options);
}

async function remarkOn({ problems }: Pick<Suites, 'problems'>): Promise<void> {
  const { summariseProblems } = await import('../../evals/suites/problems');
  for (const { where, message } of summariseProblems(problems)) remark(`${where}: ${message}`);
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
  await remarkOn(result);
  for (const failure of verdict.failures) remark(failure);
}

async function exportSuites(catalog: Catalog, suites: Suites, options: EvalOptions): Promise<void> {
  const { exportCases } = await import('../../evals/suites/client/export');
  const { exportText } = await import('../../report/eval/export');
  const exported = exportCases(catalog, suites.cases);
  if (options.format === 'json') printJson({ version: 1, ...exported });
  else print(exportText(exported));
  await remarkOn(suites);
  if (suites.problems.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

async function run(targets: string[], options: EvalOptions, command: Command): Promise<void> {
  const { chooseSuites } = await import('../../evals/evaluate');
  const { baselineWriter, readBaseline } = await import('../../evals/baseline');
  const { KeptFile } = await import('../../evals/kept-file');
  const { verdictOn } = await import('../../evals/verdict');
  checkOptions(targets, options, command);

  const { catalog, paths } = await openCatalogFor(targets, options);
  const suites = chooseSuites(catalog, paths);
  if (options.export) return exportSuites(catalog, suites, options);
  const file = options.baseline === undefined ? undefined : new KeptFile(options.baseline, catalog.root);
  const record = file && options.updateBaseline ? baselineWriter(file) : undefined;
  const baseline = file && !record ? readBaseline(file, modeOf(options)) : undefined;
  const result = await evaluate(suites, options);
  if (!result) {
    // A gate must not pass while subagents have yet to answer.
    if (!options.dryRun && (file ?? options.minRecall ?? options.minPrecision) !== undefined)
      process.exitCode = 2;
    return;
  }

  const verdict = verdictOn(result, { ...options, baseline });
  await report(result, verdict, options);
  const { incomplete, stoppedBy } = result.judge ?? result.live ?? {};
  if (verdict.failures.length > 0 || incomplete) process.exitCode = stoppedBy === 'interrupt' ? 130 : 1;
  if (incomplete) remark(`${incomplete}. Run the same command again to resume.`);
  if (incomplete || result.replay?.stale.length) return;

  if (options.updateAnswers) remark(`Recorded the judge's answers in ${options.answers}.`);
  if (record) {
    record(result);
    remark(`Recorded ${counted(result.cases.length, 'query', 'queries')} in ${options.baseline}.`);
  }
}

export function addEval(program: Command): void {
  const judging = (flags: string, help: string): Option =>
    new Option(flags, help).conflicts('live').implies({ judge: true });
  const command = addCommand(program, {
    usage: 'eval [targets...]',
    summary: 'run trigger suites: is each skill and agent picked when it should be?',
    formats: ['text', 'json', 'junit'],
    examples: [
      'eval --judge',
      'eval --answers answers.json --baseline triggers.json',
      'eval pdf --live --runs 3 --max-cost-usd 2',
    ],
  })
    .option('--min-precision <share>', 'fail under this (default with a model: 0.85)', numberBetween(0, 1))
    .option('--min-recall <share>', 'fail under this (default with a model: 0.9)', numberBetween(0, 1))
    .option('--baseline <file>', 'fail if a query that passed in this earlier result now fails')
    .option('--update-baseline', 'record this run in the baseline file')
    .addOption(
      new Option('--export', 'write the queries as cases for `claude plugin eval`, and run none').conflicts([
        ...['judge', 'answers', 'updateAnswers', 'live'],
        ...['baseline', 'updateBaseline', 'minPrecision', 'minRecall'],
      ]),
    )
    .optionsGroup('Model options (without them, eval only checks shared words):')
    .addOption(judging('--judge', 'have a model pick from the listing, 50 queries a call; costs money'))
    .addOption(judging('--answers <file>', "replay the judge's answers from this file, and call no model"))
    .addOption(judging('--update-answers', 'ask the judge, and record its answers in that file'))
    .option('--live', 'see what Claude Code itself calls, one query a call; costs much more')
    .option('--runs <n>', 'ask each query this often; the majority decides', positiveInteger, 1);
  addLiveOptions(command).action(run);
}
