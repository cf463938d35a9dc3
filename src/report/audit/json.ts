import type { Audit } from '../../audit/audit';
import { publicFinding } from '../../lint/finding';

/** A shell's `test` takes only whole numbers, which `score` has always been. */
const scoresOf = (score: number | null): object => ({ score: score && Math.floor(score), exactScore: score });

/** Scripts depend on these fields. */
export function auditJson(audit: Audit): object {
  const { grade, score, counts, errors, warnings, suspects, driftFailure, parts, plugins, leftOut } = audit;
  const { window, budget, used, needed, dropped, overflows } = audit.budget;
  return {
    version: 1,
    grade,
    ...scoresOf(score),
    counts,
    parts,
    errors,
    warnings,
    fixFirst: audit.causes.map(({ cause, problems, paths, first: { severity, harm, message, help } }) => ({
      cause,
      severity,
      harm,
      count: problems.length,
      paths,
      message,
      help,
    })),
    suspects,
    plugins: plugins.map((plugin) => ({ ...plugin, ...scoresOf(plugin.score) })),
    leftOut,
    budget: { window, budget, used, needed, dropped, overflows },
    drift: audit.drift.map(({ id, kind, path, verdict, stale }) => ({ id, kind, path, verdict, stale })),
    driftFailure,
    findings: audit.findings.map(publicFinding),
  };
}
