import type { Severity } from '../../config/config';
import type { Finding } from '../../lint/finding';
import type { LintRun } from '../../lint/run';
import { counted, oneLine } from '../../platform/text';
import type { Style } from '../style';

export const SEVERITY_COLORS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;
const EXCERPT_WIDTH = 120;

/** The part of a long line that holds the column. */
function excerptOf({ excerpt, column }: Finding): string {
  const start = column > EXCERPT_WIDTH - 20 && column < excerpt.length ? column - EXCERPT_WIDTH / 2 : 0;
  return oneLine(start > 0 ? `…${excerpt.slice(start)}` : excerpt, EXCERPT_WIDTH);
}

function findingText(finding: Finding, style: Style): string {
  const { severity, rule, path, line, column, excerpt, message, help, fix } = finding;
  return [
    `${style[SEVERITY_COLORS[severity]](`${severity}[${rule}]`)} ${style.bold(`${oneLine(path)}:${line}:${column}`)}`,
    ...(excerpt.trim() === '' ? [] : [`  ${style.dim(`${line} |`)} ${excerptOf(finding)}`]),
    `  ${oneLine(message)}`,
    `  ${style.cyan('help:')} ${oneLine(help)}${fix ? ' (fixable with --fix)' : ''}`,
  ].join('\n');
}

export function lintSummary({ paths, findings, baselined }: LintRun): string {
  const countOf = (severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const counts = [
    counted(countOf('error'), 'error'),
    counted(countOf('warning'), 'warning'),
    ...(countOf('info') > 0 ? [counted(countOf('info'), 'note')] : []),
  ];
  const fixable = findings.filter((finding) => finding.fix).length;
  return [
    `${findings.length > 0 ? counts.join(', ') : 'No problems'} in ${counted(paths.length, 'file')}.`,
    ...(fixable > 0 ? [`${fixable} fixable with --fix.`] : []),
    ...(baselined > 0 ? [`${baselined} in the baseline.`] : []),
  ].join(' ');
}

export function lintText(run: LintRun, style: Style): string {
  return [...run.findings.map((finding) => findingText(finding, style)), lintSummary(run)].join('\n\n');
}
