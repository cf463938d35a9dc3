// The judge's picks for a few requests that have no suite.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { Failure } from '../../platform/failure';
import type { Asking } from '../asking/answer-sheet';
import { commonest } from '../asking/router';
import type { Plan } from '../asking/run-jobs';
import { Library } from '../library';
import { JudgeRouter, judgeSettings, planJudge } from './router';

export interface Judgement {
  request: string;
  /** Undefined if the judge finds that no entry covers the request. */
  pick: Entry | undefined;
  /** The judge's few words, on one printable line. */
  why: string;
  /** How many of the runs made this pick. */
  votes: number;
  runs: number;
}

/** The plan gives a judgement for each request, in their order, or throws. */
export function planRequests(catalog: Catalog, requests: string[], options: Asking): Plan<Judgement[]> {
  const library = new Library(catalog).entries;
  if (library.length === 0)
    throw new Failure(
      'Claude is offered no skill or agent here, so there is nothing to judge. See `fingerpost list`.',
    );
  const router = new JudgeRouter(library, requests, judgeSettings(catalog, options));
  const { calls, run } = planJudge([router]);

  function judgementOf(request: string): Judgement {
    const picks = router.picksFor(request);
    const { entry, why = '' } = commonest(picks);
    const votes = picks.filter((pick) => pick.entry === entry).length;
    return { request, pick: entry, why, votes, runs: picks.length };
  }
  return {
    calls,
    async run(pool) {
      const { incomplete } = await run(pool);
      if (incomplete) throw new Failure(`${incomplete}. Run the same command again to resume.`);
      return requests.map(judgementOf);
    },
  };
}
