import { Failure } from '../../platform/failure';
import type { Asking } from '../asking/answer-sheet';
import type { Plan } from '../asking/run-jobs';
import type { KeptFile } from '../kept-file';
import { summariseAnswers, type EvalResult, type Tests } from '../result';
import { readRecorded, replay, writeRecorded } from './recorded';
import { JudgeRouter, judgeSettings, planJudge } from './router';

const routerFor = ({ library, cases }: Tests, options: Asking): JudgeRouter =>
  new JudgeRouter(
    library.entries,
    cases.map(({ query }) => query),
    judgeSettings(library.catalog, options),
  );

/** @param file where to record the answers, once there is one for every query */
export function planJudgeEval(tests: Tests, options: Asking, file?: KeptFile): Plan<EvalResult> {
  const router = routerFor(tests, options);
  const recorded = file && readRecorded(file);
  // Whoever adds a query pays for that one alone, and the diff shows no other.
  if (recorded && options.cache && options.model === undefined) replay(recorded, router);
  const { calls, run } = planJudge([router]);
  return {
    calls,
    async run(pool) {
      const spending = await run(pool);
      if (file && !spending.incomplete) writeRecorded(file, router);
      return summariseAnswers('judge', tests, router, spending);
    },
  };
}

export function replayJudgeEval(tests: Tests, file: KeptFile): EvalResult {
  const recorded = readRecorded(file);
  if (!recorded)
    throw new Failure(`there are no answers at ${file.shownAs}. Add --update-answers to record them.`);
  const router = routerFor(tests, { runs: recorded.runs, cache: false });
  const changes = replay(recorded, router);
  const { questions, unanswered } = router.sheet;
  const spending = { calls: 0, cached: questions.length - unanswered.length, costUsd: 0 };
  const stale = [...new Set(unanswered.map(({ query }) => query))];
  const result = summariseAnswers('judge', tests, router, spending);
  return { ...result, replay: { file: file.shownAs, changes, stale } };
}
