// Puts what lint, the listing budget and drift found into one form.
import type { Severity } from '../config/config';
import type { AgentReport } from '../drift/report';
import type { Standing } from '../drift/verdict';
import type { Finding } from '../lint/finding';
import type { Forecast } from '../session/listing/budget';

export interface Problem {
  /** A rule's id, `listing-budget` or `drift`. */
  cause: string;
  severity: Exclude<Severity, 'info'>;
  path: string;
  line?: number;
  message: string;
  help: string;
  /** How much of its file it spoils, from 0 to 1. */
  weight: number;
  stopsLoading?: boolean;
}

export const BUDGET_CAUSE = 'listing-budget';

const WEIGHTS = { error: 1, warning: 0.25, dropped: 0.5 };

const DRIFTS: Partial<Record<Standing, { weight: number; message: string }>> = {
  SCOPE_VIOLATION: { weight: 0.5, message: 'The agent says that it does work outside its domain.' },
  SIGNIFICANT_DRIFT: {
    weight: 0.5,
    message: 'The description no longer matches what the agent says it does.',
  },
};

export function lintProblems(findings: Finding[]): Problem[] {
  return findings.flatMap(({ rule, severity, path, line, message, help, stopsLoading }) =>
    severity === 'info'
      ? []
      : {
          cause: rule,
          severity,
          path,
          line,
          message,
          help,
          weight: WEIGHTS[severity],
          stopsLoading: stopsLoading && severity === 'error',
        },
  );
}

export function budgetProblems({ overflows, skills }: Forecast): Problem[] {
  return skills
    .filter(({ reason }) => overflows && reason === 'budget')
    .map(({ path }) => ({
      cause: BUDGET_CAUSE,
      severity: 'warning',
      path,
      message: 'The skill listing is over its budget, so Claude sees this name without its description.',
      help: 'run `fingerpost budget` to see what would make the listing fit',
      weight: WEIGHTS.dropped,
    }));
}

/** A verdict on an agent that has changed since is not held against it. */
export function driftProblems(agents: AgentReport[]): Problem[] {
  return agents.flatMap(({ path, verdict, stale }) => {
    const drift = DRIFTS[verdict];
    if (!drift || stale || path === null) return [];
    return {
      cause: 'drift',
      severity: 'warning',
      path,
      help: 'run `fingerpost drift report` for a proposed description',
      ...drift,
    };
  });
}
