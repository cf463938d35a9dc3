// Puts each description in the entry's place, and counts what happens.
import type { Entry } from '../../catalog/entry';
import { agentLine, skillLine, widthOf } from '../../claude/listing/listing';
import { bareWords } from '../../platform/bare-words';
import { Failure } from '../../platform/failure';
import type { Asking } from '../asking/answer-sheet';
import { isMajority, type ModelRouter } from '../asking/router';
import type { Plan, Spending } from '../asking/run-jobs';
import type { ModelMode } from '../cases';
import { JudgeRouter, judgeSettings, planJudge } from '../judge/router';
import { LiveRouter, planLive } from '../live/router';
import { liveSettings } from '../live/session';
import { OfflineRouter } from '../offline';
import type { Mode } from '../result';
import { scoreDescription } from '../score/score';
import type { Drafting } from './drafting';
import { heldOutOf } from './split';
import { textsOf } from './subject';
import { CURRENT, type Variant } from './variants';

/** Live, each query costs a call for each description. For the judge, they should fit in one call with the suite's. */
const QUERIES_PER_NEIGHBOUR = { live: 3, judge: 6 };

export interface Measured extends Variant {
  /** Null if `score` cannot rate it. */
  score: number | null;
  /** Held-out queries that should fire, and do. */
  caught: number;
  /** Held-out near misses that fire. */
  falseFires: number;
  /** Other entries' queries that it wins. */
  taken: number;
  /** The characters that it takes in the listing. */
  cost: number;
}

export interface Measurement {
  mode: Mode;
  /** How many queries of each kind were tried. */
  queries: { shouldFire: number; nearMisses: number; ofNeighbours: number };
  /** The current description comes first. */
  candidates: Measured[];
  costUsd: number;
}

interface Candidate extends Variant {
  entry: Entry;
  library: Entry[];
}

interface Trial {
  candidates: Candidate[];
  shouldFire: string[];
  nearMisses: string[];
  ofNeighbours: string[];
}

function trialOf({ subject, draft, suite }: Drafting, neighbourQueries: string[]): Trial {
  const heldOut = heldOutOf(suite, draft.brief);
  const own = new Set(suite.map(({ query }) => bareWords(query)));
  const candidates = [
    { label: CURRENT, description: subject.entry.description, entry: subject.entry },
    ...draft.variants.map((variant) => ({ ...variant, entry: subject.withDescription(variant.description) })),
  ];
  return {
    candidates: candidates.map((candidate) => ({
      ...candidate,
      // The current description may be one that keeps the entry out of the listing.
      library:
        candidate.entry.loading.listedAs === undefined
          ? subject.others
          : [...subject.others, candidate.entry],
    })),
    shouldFire: textsOf(heldOut, true),
    nearMisses: textsOf(heldOut, false),
    ofNeighbours: [...new Set(neighbourQueries)].filter((query) => !own.has(bareWords(query))),
  };
}

function measured(
  { label, description, entry }: Candidate,
  trial: Trial,
  fires: (query: string) => boolean,
): Measured {
  return {
    label,
    description,
    score: scoreDescription(entry).total,
    caught: trial.shouldFire.filter(fires).length,
    falseFires: trial.nearMisses.filter(fires).length,
    taken: trial.ofNeighbours.filter(fires).length,
    cost: widthOf(entry.kind === 'agent' ? agentLine(entry) : skillLine(entry)),
  };
}

const sizesOf = ({ shouldFire, nearMisses, ofNeighbours }: Trial): Measurement['queries'] => ({
  shouldFire: shouldFire.length,
  nearMisses: nearMisses.length,
  ofNeighbours: ofNeighbours.length,
});

export function measureOffline(drafting: Drafting): Measurement {
  const { subject } = drafting;
  const trial = trialOf(
    drafting,
    subject.others.flatMap((other) => subject.queriesOf(other)),
  );
  const candidates = trial.candidates.map((candidate) => {
    const router = new OfflineRouter(candidate.library);
    return measured(candidate, trial, (query) => router.predict(query).winner === candidate.entry);
  });
  return { mode: 'offline', queries: sizesOf(trial), candidates, costUsd: 0 };
}

function planWith<Router extends ModelRouter>(
  mode: ModelMode,
  drafting: Drafting,
  routerFor: (library: Entry[], queries: string[]) => Router,
  planFor: (routers: Router[]) => Plan<Spending>,
): Plan<Measurement> {
  const { subject } = drafting;
  const trial = trialOf(
    drafting,
    subject.neighbours.flatMap((other) => subject.queriesOf(other).slice(0, QUERIES_PER_NEIGHBOUR[mode])),
  );
  const queries = [...trial.shouldFire, ...trial.nearMisses, ...trial.ofNeighbours];
  const routed = trial.candidates.map((candidate) => ({
    candidate,
    router: routerFor(candidate.library, queries),
  }));
  const { calls, run } = planFor(routed.map(({ router }) => router));
  return {
    calls,
    async run(pool) {
      const { costUsd, incomplete } = await run(pool);
      if (incomplete) throw new Failure(`${incomplete}. Run the same command again to resume.`);
      const candidates = routed.map(({ candidate, router }) =>
        measured(candidate, trial, (query) =>
          isMajority(router.picksFor(query), ({ entry }) => entry === candidate.entry),
        ),
      );
      return { mode, queries: sizesOf(trial), candidates, costUsd };
    },
  };
}

export function planMeasurement(mode: ModelMode, drafting: Drafting, options: Asking): Plan<Measurement> {
  const { catalog, entry } = drafting.subject;
  if (mode === 'live') {
    const settings = liveSettings(catalog, options);
    return planWith(
      mode,
      drafting,
      (library, queries) => new LiveRouter(library, queries, settings),
      planLive,
    );
  }
  const settings = judgeSettings(catalog, options);
  // Descriptions can be compared only if they are shown, whatever the budget does to the present one.
  settings.room.nameOnly.delete(entry.path);
  return planWith(
    mode,
    drafting,
    (library, queries) => new JudgeRouter(library, queries, settings),
    planJudge,
  );
}
