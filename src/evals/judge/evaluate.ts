import type { Catalog } from '../../catalog/catalog';
import { Failure } from '../../platform/failure';
import { libraryOf } from '../../session/library';
import type { Asking } from '../asking/answer-sheet';
import type { Plan } from '../asking/run-jobs';
import type { KeptFile } from '../kept-file';
import { summariseAnswers, type EvalResult } from '../result';
import type { Suites } from '../suites/load';
import { readRecorded, replay, writeRecorded } from './recorded';
import { JudgeRouter, judgeSettings, planJudge } from './router';

type Options = Asking & { model?: string };

const routerFor = (catalog: Catalog, { cases }: Suites, options: Options): JudgeRouter =>
  new JudgeRouter(
    libraryOf(catalog.entries),
    cases.map(({ query }) => query),
    judgeSettings(catalog, options),
  );

/** @param file where to record the answers, once there is one for every query */
export function planJudgeEval(
  catalog: Catalog,
  suites: Suites,
  options: Options,
  file?: KeptFile,
): Plan<EvalResult> {
  const router = routerFor(catalog, suites, options);
  const recorded = file && readRecorded(file);
  // Whoever adds a query pays for that one alone, and the diff shows no other.
  if (recorded && options.cache && options.model === undefined) replay(recorded, router);
  const { calls, run } = planJudge([router]);
  return {
    calls,
    async run(pool) {
      const spending = await run(pool);
      if (file && !spending.incomplete) writeRecorded(file, router);
      return summariseAnswers('judge', catalog, suites, router, spending);
    },
  };
}

export function replayJudgeEval(catalog: Catalog, suites: Suites, file: KeptFile): EvalResult {
  const recorded = readRecorded(file);
  if (!recorded)
    throw new Failure(`there are no answers at ${file.shownAs}. Add --update-answers to record them.`);
  const router = routerFor(catalog, suites, { runs: recorded.runs, cache: false });
  const changes = replay(recorded, router);
  const { questions, unanswered } = router.sheet;
  const spending = { calls: 0, cached: questions.length - unanswered.length, costUsd: 0 };
  const stale = [...new Set(unanswered.map(({ query }) => query))];
  const result = summariseAnswers('judge', catalog, suites, router, spending);
  return { ...result, replay: { file: file.shownAs, changes, stale } };
}
