import type { Catalog } from '../../catalog/catalog';
import type { PoolOptions } from '../../claude/headless/pool';
import { judgeLive } from '../cases';
import { libraryOf } from '../../session/library';
import { OfflineRouter } from '../offline';
import { summarise, type EvalResult } from '../result';
import type { Suites } from '../suites/load';
import { shareOf } from '../tally';
import type { Plan } from '../asking/run-jobs';
import { LiveRouter, planLive, type LiveSettings } from './router';

export function planLiveEval(catalog: Catalog, suites: Suites, settings: LiveSettings): Plan<EvalResult> {
  const library = libraryOf(catalog.entries);
  const router = new LiveRouter(
    library,
    suites.cases.map(({ query }) => query),
    settings,
  );
  const plan = planLive([router]);

  async function run(pool: PoolOptions): Promise<EvalResult> {
    const spending = await plan.run(pool);
    const proxy = new OfflineRouter(library);
    const cases = suites.cases.map((test) =>
      judgeLive(test, router.picksFor(test.query), proxy.predict(test.query)),
    );
    const answered = cases.filter(({ fired }) => fired !== null);
    const agreement = shareOf(answered, ({ fired, live }) => fired === live?.offlineFired);
    const live = { models: router.sheet.models, runs: settings.runs, ...spending, agreement };
    return summarise(catalog, cases, suites.problems, live);
  }
  return { calls: plan.calls, run };
}
