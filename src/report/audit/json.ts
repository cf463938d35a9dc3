import type { Audit } from '../../audit/audit';
import { publicFinding } from '../../lint/finding';

/** Scripts depend on these fields. */
export function auditJson(audit: Audit): object {
  const { grade, score, counts, errors, warnings, suspects, driftFailure } = audit;
  const { window, budget, used, needed, dropped, overflows } = audit.budget;
  return {
    version: 1,
    grade,
    score,
    counts,
    errors,
    warnings,
    fixFirst: audit.causes.map(({ cause, count, paths, first: { severity, message, help } }) => ({
      cause,
      severity,
      count,
      paths,
      message,
      help,
    })),
    suspects,
    budget: { window, budget, used, needed, dropped, overflows },
    drift: audit.drift.map(({ id, path, verdict, stale }) => ({ id, path, verdict, stale })),
    driftFailure,
    findings: audit.findings.map(publicFinding),
  };
}
