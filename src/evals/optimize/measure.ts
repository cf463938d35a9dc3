// Puts each description in the entry's place, and counts what happens.
import type { Entry } from '../../catalog/entry';
import { agentLine, skillLine, widthOf } from '../../claude/listing/listing';
import { bareWords } from '../../platform/bare-words';
import { Failure } from '../../platform/failure';
import { isMajority } from '../asking/router';
import { libraryOf } from '../../session/library';
import type { Plan } from '../asking/run-jobs';
import { LiveRouter, planLive, type LiveSettings } from '../live/router';
import { OfflineRouter } from '../offline';
import { scoreDescription } from '../score/score';
import type { Drafting } from './drafting';
import { heldOutOf } from './split';
import { textsOf } from './subject';
import { CURRENT, type Variant } from './variants';

/** Live, each query costs a call for each description. */
const LIVE_QUERIES_PER_NEIGHBOUR = 3;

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
  mode: 'offline' | 'live';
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
      library: libraryOf([...subject.others, candidate.entry]),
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

export function planLiveMeasurement(drafting: Drafting, settings: LiveSettings): Plan<Measurement> {
  const { subject } = drafting;
  const trial = trialOf(
    drafting,
    subject.neighbours.flatMap((other) => subject.queriesOf(other).slice(0, LIVE_QUERIES_PER_NEIGHBOUR)),
  );
  const queries = [...trial.shouldFire, ...trial.nearMisses, ...trial.ofNeighbours];
  const routed = trial.candidates.map((candidate) => ({
    candidate,
    router: new LiveRouter(candidate.library, queries, settings),
  }));
  const { calls, run } = planLive(routed.map(({ router }) => router));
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
      return { mode: 'live', queries: sizesOf(trial), candidates, costUsd };
    },
  };
}
