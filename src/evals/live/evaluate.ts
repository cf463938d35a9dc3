import type { Catalog } from '../../catalog/catalog';
import { libraryOf } from '../../session/library';
import type { Plan } from '../asking/run-jobs';
import { summariseAnswers, type EvalResult } from '../result';
import type { Suites } from '../suites/load';
import { LiveRouter, planLive, type LiveSettings } from './router';

export function planLiveEval(catalog: Catalog, suites: Suites, settings: LiveSettings): Plan<EvalResult> {
  const queries = suites.cases.map(({ query }) => query);
  const router = new LiveRouter(libraryOf(catalog.entries), queries, settings);
  const { calls, run } = planLive([router]);
  return { calls, run: async (pool) => summariseAnswers('live', catalog, suites, router, await run(pool)) };
}
