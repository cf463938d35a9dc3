import type { Catalog } from '../catalog/catalog';
import { groupBy } from '../platform/values';
import { forecastBudget } from '../session/listing/budget';
import type { ModelRouter } from './asking/router';
import type { Spending } from './asking/run-jobs';
import { modelCase, type CaseResult, type ModelMode } from './cases';
import { confusionsIn, type Confusion } from './confusions';
import type { ListingChange } from './judge/recorded';
import type { Library } from './library';
import { OfflineRouter } from './offline';
import type { SuiteProblem, Suites } from './suites/load';
import { shareOf, tally, type Tally } from './tally';

export const RESULT_VERSION = 1;

export type Mode = 'offline' | ModelMode;

/** Queries, and the entries that compete for them. */
export interface Tests extends Suites {
  library: Library;
}

export interface ModelSummary extends Spending {
  /** The models that answered. */
  models: string[];
  runs: number;
  /** The share of answered cases on which the check of shared words said the same. */
  agreement: number | null;
}

/** How recorded answers stand to the files as they are now. */
export interface Replay {
  file: string;
  changes: ListingChange[];
  /** The queries whose answers are out of date or were never recorded. */
  stale: string[];
}

export interface EvalResult extends Tally, Partial<Record<ModelMode, ModelSummary>> {
  version: number;
  mode: Mode;
  /** How many skills, agents and commands competed. */
  library: number;
  /** The tested skills whose descriptions a session drops for want of room. */
  nameOnly: string[];
  /** The tested entries that a session here does not list at its start, and that were taken as listed. */
  assumed: string[];
  entries: (Tally & Pick<CaseResult, 'skill' | 'path'>)[];
  cases: CaseResult[];
  problems: SuiteProblem[];
  confusions?: Confusion[];
  replay?: Replay;
}

function nameOnlyAmong(cases: CaseResult[], catalog: Catalog): string[] {
  const { overflows, skills } = forecastBudget(catalog);
  const tested = new Set(cases.map(({ path }) => path));
  const dropped = skills.filter(({ reason, path }) => overflows && reason === 'budget' && tested.has(path));
  return dropped.map(({ id }) => id);
}

export function summarise({ library, problems }: Tests, cases: CaseResult[]): EvalResult {
  const entries = [...groupBy(cases, ({ path, skill }) => path ?? skill).values()].map((own) => ({
    skill: own[0]?.skill ?? null,
    path: own[0]?.path ?? null,
    ...tally(own),
  }));
  return {
    version: RESULT_VERSION,
    mode: 'offline',
    ...tally(cases),
    library: library.entries.length,
    nameOnly: nameOnlyAmong(cases, library.catalog),
    assumed: library.assumed
      .filter((entry) => entries.some(({ path }) => path === entry.path))
      .map(({ id }) => id),
    entries,
    problems,
    cases,
  };
}

/** The result by the answers that a router has. */
export function summariseAnswers(
  mode: ModelMode,
  tests: Tests,
  router: ModelRouter,
  spending: Spending,
): EvalResult {
  const { library } = tests;
  const offline = new OfflineRouter(library.entries);
  const cases = tests.cases.map((test) =>
    modelCase(mode, test, router, offline.predict(test.query), library),
  );
  const answered = cases.filter(({ fired }) => fired !== null);
  const agreement = shareOf(answered, (item) => item.fired === item[mode]?.offlineFired);
  const { models, runs } = router.sheet;
  return {
    ...summarise(tests, cases),
    mode,
    [mode]: { models, runs, ...spending, agreement } satisfies ModelSummary,
    confusions: confusionsIn(cases),
  };
}
