import type { Severity } from '../../config/config';
import { groupByCause } from '../../lint/causes';
import type { Finding } from '../../lint/finding';
import type { LintRun } from '../../lint/run';
import { counted, grouped, oneLine } from '../../platform/text';
import type { Style } from '../style';

export const SEVERITY_COLORS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;
const EXCERPT_WIDTH = 120;
/** Fewer findings of one cause are shown one by one. */
const LEAST_IN_GROUP = 3;
const MOST_PLACES = 8;

/** The part of a long line that holds the column. */
function excerptOf({ excerpt, column }: Finding): string {
  const start = column > EXCERPT_WIDTH - 20 && column < excerpt.length ? column - EXCERPT_WIDTH / 2 : 0;
  return oneLine(start > 0 ? `…${excerpt.slice(start)}` : excerpt, EXCERPT_WIDTH);
}

const placeOf = ({ path, line, column }: Finding): string => `${oneLine(path)}:${line}:${column}`;

function findingText(finding: Finding, style: Style, count = ''): string {
  const { severity, rule, line, excerpt, message, help, fix, unsafeFix } = finding;
  return [
    `${style[SEVERITY_COLORS[severity]](`${severity}[${rule}]`)} ${style.bold(placeOf(finding))}${count}`,
    ...(excerpt.trim() === '' ? [] : [`  ${style.dim(`${line} |`)} ${excerptOf(finding)}`]),
    `  ${oneLine(message)}`,
    `  ${style.cyan('help:')} ${oneLine(help)}${fix ? ' (fixable with --fix)' : unsafeFix ? ' (fixable with --fix --unsafe-fixes)' : ''}`,
  ].join('\n');
}

/** The first finding in full, then the other places, each with what it names that the first does not. */
function groupText([first, ...others]: Finding[], style: Style): string {
  if (!first) return '';
  const places = others.slice(0, MOST_PLACES).map((other) => {
    const subject = other.message
      .match(/`[^`]*`|\b\d[\d,]* \w+/g)
      ?.find((part) => !first.message.includes(part));
    return `    ${placeOf(other)}${subject ? `  ${style.dim(oneLine(subject, 60))}` : ''}`;
  });
  const unlisted = others.length - places.length;
  return [
    findingText(first, style, ` and ${counted(others.length, 'other place')}`),
    `  ${style.cyan('also at:')}`,
    ...places,
    ...(unlisted > 0 ? [style.dim(`    and ${grouped(unlisted)} more; --no-group shows each`)] : []),
  ].join('\n');
}

export function lintSummary({ paths, findings, baselined }: LintRun): string {
  if (paths.length === 0 && findings.length === 0)
    return "No files to check: lint reads Markdown, and Claude Code's JSON files.";
  const countOf = (severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const counts = [
    counted(countOf('error'), 'error'),
    counted(countOf('warning'), 'warning'),
    ...(countOf('info') > 0 ? [counted(countOf('info'), 'note')] : []),
  ];
  const fixable = findings.filter((finding) => finding.fix).length;
  const unsafe = findings.filter((finding) => finding.unsafeFix).length;
  return [
    `${findings.length > 0 ? counts.join(', ') : 'No problems'} in ${counted(paths.length, 'file')}.`,
    ...(fixable > 0 ? [`${fixable} fixable with --fix.`] : []),
    ...(unsafe > 0 ? [`${unsafe}${fixable > 0 ? ' more' : ' fixable'} with --fix --unsafe-fixes.`] : []),
    ...(baselined > 0 ? [`${baselined} in the baseline.`] : []),
  ].join(' ');
}

/** What a run has not looked at, so that its silence is not taken for an all-clear. */
function limitsOf({ passedOver = 0, unread = [] }: LintRun): string[] {
  const named =
    unread
      .slice(0, 3)
      .map((path) => oneLine(path))
      .join(', ') + (unread.length > 3 ? ` and ${unread.length - 3} more` : '');
  return [
    ...(passedOver > 0
      ? [`Claude is not led to ${grouped(passedOver)} of them; --verbose checks those in full.`]
      : []),
    ...(unread.length > 0 ? [`Not checked, as a link leads out of the project: ${named}.`] : []),
  ];
}

export function lintText(run: LintRun, style: Style, { group = true } = {}): string {
  const groups = group ? groupByCause(run.findings).filter(({ length }) => length >= LEAST_IN_GROUP) : [];
  const groupOf = new Map(groups.flatMap((members) => members.map((finding) => [finding, members])));
  const blocks = run.findings.flatMap((finding) => {
    const members = groupOf.get(finding);
    if (!members) return findingText(finding, style);
    return members[0] === finding ? groupText(members, style) : [];
  });
  return [...blocks, [lintSummary(run), ...limitsOf(run).map((line) => style.dim(line))].join('\n')].join(
    '\n\n',
  );
}
