import type { Asking } from '../asking/answer-sheet';
import type { Plan } from '../asking/run-jobs';
import { summariseAnswers, type EvalResult, type Tests } from '../result';
import { LiveRouter, planLive } from './router';
import { liveSettings } from './session';

export function planLiveEval(tests: Tests, asking: Asking): Plan<EvalResult> {
  const { library, cases } = tests;
  const queries = cases.map(({ query }) => query);
  const router = new LiveRouter(library.entries, queries, liveSettings(library.catalog, asking));
  const { calls, run } = planLive([router]);
  return { calls, run: async (pool) => summariseAnswers('live', tests, router, await run(pool)) };
}
