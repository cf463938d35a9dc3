import type { Catalog } from '../catalog/catalog';
import { forecastBudget } from '../session/listing/budget';
import { groupBy } from '../platform/values';
import type { CaseResult } from './cases';
import { libraryOf } from '../session/library';
import type { Spending } from './asking/run-jobs';
import type { SuiteProblem } from './suites/load';
import { tally, type Tally } from './tally';

export const RESULT_VERSION = 1;

export type Mode = 'offline' | 'live';

export interface LiveSummary extends Spending {
  /** The models that answered. */
  models: string[];
  runs: number;
  /** The share of answered cases on which the offline proxy said the same. */
  agreement: number | null;
}

export interface EvalResult extends Tally {
  version: number;
  mode: Mode;
  /** How many skills, agents and commands competed. */
  library: number;
  /** The tested skills whose descriptions a session drops for want of room. */
  nameOnly: string[];
  entries: (Tally & Pick<CaseResult, 'skill' | 'path'>)[];
  cases: CaseResult[];
  problems: SuiteProblem[];
  live?: LiveSummary;
}

function nameOnlyAmong(cases: CaseResult[], catalog: Catalog): string[] {
  const { overflows, skills } = forecastBudget(catalog);
  const tested = new Set(cases.map(({ path }) => path));
  const dropped = skills.filter(({ reason, path }) => overflows && reason === 'budget' && tested.has(path));
  return dropped.map(({ id }) => id);
}

export function summarise(
  catalog: Catalog,
  cases: CaseResult[],
  problems: SuiteProblem[],
  live?: LiveSummary,
): EvalResult {
  const entries = [...groupBy(cases, ({ path, skill }) => path ?? skill).values()].map((own) => ({
    skill: own[0]?.skill ?? null,
    path: own[0]?.path ?? null,
    ...tally(own),
  }));
  return {
    version: RESULT_VERSION,
    mode: live ? 'live' : 'offline',
    ...tally(cases),
    library: libraryOf(catalog.entries).length,
    nameOnly: nameOnlyAmong(cases, catalog),
    live,
    entries,
    problems,
    cases,
  };
}
