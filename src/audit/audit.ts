import { basename } from 'node:path';
import { isMarkdown, type Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { isComponent, KINDS, type Kind } from '../catalog/kinds';
import { findPath } from '../catalog/lookup';
import { driftReport, type AgentReport } from '../drift/report';
import type { Finding } from '../lint/finding';
import { lint } from '../lint/lint';
import { forecastBudget, type Forecast } from '../session/listing/budget';
import { Failure } from '../platform/failure';
import type { Overlap } from '../route/overlap';
import { gradeOf, scoreOf, type Grade } from './grade';
import { overlapsBehind } from './overlaps';
import { causesOf, suspectsAmong, type Cause, type Suspect } from './priorities';
import { budgetProblems, driftProblems, lintProblems } from './problems';

export interface AuditOptions {
  /** Grade only these files and folders. */
  paths?: readonly string[];
  /** The context window to forecast the skill listing for, in tokens. */
  window?: number;
}

export interface Audit {
  root: string;
  /** The root folder's name, and the paths that were graded if it was not all of it. */
  project: string;
  grade: Grade;
  /** From 0 to 100. */
  score: number;
  /** `config` counts manifests, hooks files, MCP files and settings. */
  counts: Record<Kind | 'plugin' | 'config', number>;
  errors: number;
  warnings: number;
  /** The first is the one to fix first. */
  causes: Cause[];
  /** The few entries that most need a reviewer. */
  suspects: Suspect[];
  findings: Finding[];
  budget: Forecast;
  /** The agents that have a stored result. */
  drift: AgentReport[];
  /** Why there are none, if the store could not be read. */
  driftFailure?: string;
  overlaps: Overlap<Entry>[];
}

function nameFor(catalog: Catalog, typed: readonly string[]): string {
  const parts = typed.map((path) => findPath(catalog, path)).filter(Boolean);
  return basename(catalog.root) + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
}

/** A damaged store must not cost the user the rest of the audit. */
async function storedDrift(catalog: Catalog): Promise<Pick<Audit, 'drift' | 'driftFailure'>> {
  try {
    return { drift: (await driftReport(catalog)).agents.filter(({ verdict }) => verdict !== 'NO_ANSWER') };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { drift: [], driftFailure: error.message };
  }
}

export async function audit(
  catalog: Catalog,
  { paths: typed = [], window }: AuditOptions = {},
): Promise<Audit> {
  const { paths, findings } = lint(catalog, typed, { advice: false });
  const inTarget = new Set<string | null>(paths);
  const budget = forecastBudget(catalog, { window });
  const stored = await storedDrift(catalog);
  const drift = stored.drift.filter(({ path }) => inTarget.has(path));
  const problems = [...lintProblems(findings), ...budgetProblems(budget), ...driftProblems(drift)].filter(
    ({ path }) => inTarget.has(path),
  );

  const entries = paths.filter(isMarkdown).map((path) => catalog.entryAt(path));
  const configs = paths
    .flatMap((path) => catalog.jsonFileAt(path) ?? [])
    .filter(({ kind }) => kind !== 'stray');
  const components = entries.filter(({ kind }) => isComponent(kind));
  const score = scoreOf(
    [...entries.filter(({ kind }) => kind !== 'doc'), ...configs].map(({ path }) => path),
    problems,
  );
  const plugins = new Set(
    [...components, ...configs].flatMap(({ home }) => (home?.type === 'plugin' ? home : [])),
  );
  const byKind = Object.fromEntries(
    KINDS.map((kind) => [kind, entries.filter((entry) => entry.kind === kind).length]),
  );
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return {
    root: catalog.root,
    project: nameFor(catalog, typed),
    grade: gradeOf(score),
    score,
    counts: { plugin: plugins.size, ...(byKind as Record<Kind, number>), config: configs.length },
    errors,
    warnings: findings.length - errors,
    causes: causesOf(problems),
    suspects: suspectsAmong(components, problems),
    findings,
    budget,
    ...stored,
    drift,
    overlaps: overlapsBehind(catalog, findings),
  };
}
