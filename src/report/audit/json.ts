import type { Audit } from '../../audit/audit';
import { publicFinding } from '../../lint/finding';

/** Scripts depend on these fields. */
export function auditJson(audit: Audit): object {
  const { grade, score, counts, errors, warnings, suspects, driftFailure, parts, plugins, leftOut } = audit;
  const { window, budget, used, needed, dropped, overflows } = audit.budget;
  return {
    version: 1,
    grade,
    score,
    counts,
    parts,
    errors,
    warnings,
    fixFirst: audit.causes.map(({ cause, count, paths, first: { severity, harm, message, help } }) => ({
      cause,
      severity,
      harm,
      count,
      paths,
      message,
      help,
    })),
    suspects,
    plugins,
    leftOut,
    budget: { window, budget, used, needed, dropped, overflows },
    drift: audit.drift.map(({ id, kind, path, verdict, stale }) => ({ id, kind, path, verdict, stale })),
    driftFailure,
    findings: audit.findings.map(publicFinding),
  };
}
