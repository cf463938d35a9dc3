// Puts what lint, the listing budget and drift found into one form.
import type { Catalog } from '../catalog/catalog';
import type { Severity } from '../config/config';
import type { AgentReport } from '../drift/report';
import type { Standing } from '../drift/verdict';
import type { Finding } from '../lint/finding';
import type { Forecast } from '../session/listing/budget';
import { harmOf, isAboutLaunch, spoilsConfig, type Harm } from './harm';

export interface Problem {
  /** A rule's id, `listing-budget` or `drift`. */
  cause: string;
  severity: Exclude<Severity, 'info'>;
  path: string;
  line?: number;
  column?: number;
  message: string;
  help: string;
  harm: Harm;
  /** What it harms, if more is known than its file: one hook or server, all of a configuration file, or a plugin. */
  reach?: 'launch' | 'file' | 'plugin';
  /** The cause lies outside the file, so reading the file would not show it. */
  isOfSetUp?: boolean;
}

const DRIFTS: Partial<Record<Standing, (kind: string) => string>> = {
  SCOPE_VIOLATION: (kind) => `The ${kind} does work outside its domain.`,
  SIGNIFICANT_DRIFT: (kind) => `The description no longer matches what the ${kind} does.`,
};

function reachOf(finding: Finding, isConfig: boolean): Problem['reach'] {
  if (isConfig && finding.stopsLoading && finding.severity === 'error') return 'plugin';
  if (isConfig && spoilsConfig(finding)) return 'file';
  return isAboutLaunch(finding) ? 'launch' : undefined;
}

/** The client cannot read it either, unlike a file behind a link that only we may not follow. */
const isOutOfReach = (catalog: Catalog, { rule, path }: Finding): boolean =>
  rule === 'file-unreadable' && catalog.tree.mayRead(path) && catalog.placementOf(path).kind !== 'doc';

export function lintProblems(catalog: Catalog, findings: Finding[]): Problem[] {
  return findings.flatMap((finding) => {
    const { rule: cause, severity, path } = finding;
    if (severity === 'info') return [];
    const isConfig = catalog.jsonFileAt(path) !== undefined;
    const harm = isOutOfReach(catalog, finding) ? 'lost' : harmOf(finding, isConfig);
    const { line, column, message, help } = finding;
    return { cause, severity, path, line, column, message, help, harm, reach: reachOf(finding, isConfig) };
  });
}

export function budgetProblems({ overflows, skills }: Forecast): Problem[] {
  return skills
    .filter(({ reason }) => overflows && reason === 'budget')
    .map(({ path }) => ({
      cause: 'listing-budget',
      severity: 'warning',
      path,
      message: 'The skill listing is over its budget, so Claude sees this name without its description.',
      help: 'run `fingerpost budget` to see what would make the listing fit',
      harm: 'broken',
      isOfSetUp: true,
    }));
}

/** A verdict on an entry that has changed since is not held against it. */
export function driftProblems(reports: AgentReport[]): Problem[] {
  return reports.flatMap(({ kind, path, verdict, stale }) => {
    const message = DRIFTS[verdict]?.(kind);
    if (message === undefined || stale || path === null) return [];
    const help = `run \`fingerpost drift report${kind === 'agent' ? '' : ` --kind ${kind}`}\` for the evidence and a proposed description`;
    return { cause: 'drift', severity: 'warning', path, message, help, harm: 'broken' };
  });
}
