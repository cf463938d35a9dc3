import { publicFinding } from '../../lint/finding';
import type { LintRun } from '../../lint/run';

export function lintJson({ paths, findings, baselined, unread = [], fixes }: LintRun): object {
  const fixed = fixes && [...fixes.rewrites.map(({ path }) => path), ...fixes.executables];
  return { version: 1, files: paths.length, findings: findings.map(publicFinding), baselined, unread, fixed };
}
