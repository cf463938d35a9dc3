import { basename } from 'node:path';
import type { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { isComponent } from '../catalog/kinds';
import { findPlace } from '../catalog/lookup';
import { DRIFT_KINDS } from '../drift/key';
import { driftReport, type AgentReport } from '../drift/report';
import type { Finding } from '../lint/finding';
import { lintPaths, selectPaths } from '../lint/lint';
import { forecastBudget, type Forecast } from '../session/listing/budget';
import { ownSessionOf } from '../session/session';
import { unreadIn } from '../session/unread';
import { Failure } from '../platform/failure';
import type { Overlap } from '../route/overlap';
import { gradeOf, partsOf, scoreOf, type Grade, type Parts } from './grade';
import { Holdings } from './holdings';
import { overlapsBehind } from './overlaps';
import { pluginGrades, type PluginGrade } from './plugins';
import { causesOf, suspectsAmong, type Cause, type Suspect } from './priorities';
import { budgetProblems, driftProblems, lintProblems } from './problems';
import { filesBehind, partsToGrade, setUpProblems } from './set-up';
import { countsOf, isGradable, remotePluginsIn, subjectOf, type Counts } from './subject';

export interface AuditOptions {
  /** Grade only these files and folders. */
  paths?: readonly string[];
  /** The context window to forecast the skill listing for, in tokens. */
  window?: number;
  /** Grade with the listing and settings of the user's own session. The scope `all` implies it. */
  session?: boolean;
}

export interface Audit {
  root: string;
  /** The root folder's name, and the paths that were graded if it was not all of it. */
  project: string;
  /** Null if there is nothing to grade. */
  grade: Grade | null;
  /** From 0 to 100. */
  score: number | null;
  counts: Counts;
  parts: Parts;
  /** The worst first, if there are several. */
  plugins: PluginGrade[];
  leftOut: {
    /** The user's settings, entries and plugins. */
    setUp: boolean;
    unread: string[];
    /** How many plugins a marketplace takes from other repositories. */
    remotePlugins: number;
  };
  errors: number;
  warnings: number;
  /** The first is the one to fix first. */
  causes: Cause[];
  /** The few entries that most need a reviewer. Worked out when it is first read, as `overlaps` is. */
  readonly suspects: Suspect[];
  findings: Finding[];
  budget: Forecast;
  /** The entries that have a stored result. */
  drift: AgentReport[];
  /** Why there are none, if the store could not be read. */
  driftFailure?: string;
  readonly overlaps: Overlap<Entry>[];
}

function nameFor(catalog: Catalog, typed: readonly string[]): string {
  const parts = typed.map((path) => findPlace(catalog, path)).filter(Boolean);
  return basename(catalog.root) + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
}

/** A damaged store must not cost the user the rest of the audit. */
async function storedDrift(catalog: Catalog): Promise<Pick<Audit, 'drift' | 'driftFailure'>> {
  try {
    return {
      drift: (await driftReport(catalog, [], DRIFT_KINDS)).agents.filter(
        ({ verdict }) => verdict !== 'NO_ANSWER',
      ),
    };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { drift: [], driftFailure: error.message };
  }
}

export async function audit(
  catalog: Catalog,
  { paths: typed = [], window, session = false }: AuditOptions = {},
): Promise<Audit> {
  const own = session || catalog.scope === 'all' ? ownSessionOf(catalog, { window }) : undefined;
  const isWholeSetUp = catalog.scope === 'all' && typed.length === 0;
  const present = own ? partsToGrade(own) : [];
  const linted = new Set([
    ...selectPaths(catalog, typed),
    ...filesBehind(catalog, isWholeSetUp ? present : []),
  ]);
  const { paths, findings } = lintPaths(catalog, [...linted]);
  const subject = subjectOf(catalog, paths);
  const inTarget = new Set<string | null>(subject.entries.map(({ path }) => path));
  const budget = forecastBudget(own?.catalog ?? catalog, own ? { window } : { window, isolated: true });
  const stored = await storedDrift(catalog);
  const drift = stored.drift.filter(({ path }) => inTarget.has(path));
  const inFiles = lintProblems(catalog, findings);
  const graded = present.filter(({ path }) => isWholeSetUp || linted.has(path));
  const problems = [
    ...inFiles,
    ...setUpProblems(catalog, graded, linted, inFiles),
    ...budgetProblems(budget).filter(({ path }) => inTarget.has(path)),
    ...driftProblems(drift),
  ];

  const holdings = new Holdings(catalog, subject.entries, subject.configs, problems);
  const damages = problems.flatMap((problem) => holdings.damageBy(problem));
  const isGraded = problems.some(({ harm }) => harm === 'lost') || isGradable(catalog, subject);
  const score = isGraded ? scoreOf(holdings.all, damages) : null;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  let suspects: Suspect[] | undefined;
  let overlaps: Overlap<Entry>[] | undefined;
  return {
    root: catalog.root,
    project: nameFor(catalog, typed),
    grade: score === null ? null : gradeOf(score),
    score,
    counts: countsOf(subject),
    parts: partsOf(holdings.all, damages),
    plugins: pluginGrades(holdings.all, damages),
    leftOut: {
      setUp: !own,
      unread: [...new Set([...subject.unread, ...(typed.length > 0 ? [] : unreadIn(catalog))])],
      remotePlugins: remotePluginsIn(catalog, subject),
    },
    errors,
    warnings: findings.length - errors,
    causes: causesOf(damages),
    findings,
    budget,
    ...stored,
    drift,
    get suspects() {
      return (suspects ??= suspectsAmong(
        subject.entries.filter(({ kind }) => isComponent(kind)),
        damages,
      ));
    },
    get overlaps() {
      return (overlaps ??= overlapsBehind(catalog, findings));
    },
  };
}
