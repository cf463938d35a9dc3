// The sentences that every form of the audit shares. They hold users' text, and are not yet escaped.
import type { Audit } from '../../audit/audit';
import type { PluginGrade } from '../../audit/plugins';
import type { Cause, Suspect } from '../../audit/priorities';
import { counted, grouped } from '../../platform/text';
import { groupBy } from '../../platform/values';

/** So that the audit stays one screen. */
export const MOST_CAUSES = 5;

const NOUNS: Record<keyof Audit['counts'], string> = {
  plugin: 'plugin',
  skill: 'skill',
  agent: 'agent',
  command: 'command',
  rule: 'rule',
  instructions: 'instruction file',
  config: 'config file',
  doc: 'doc',
};

function foundText({ counts }: Audit): string {
  const found = (Object.keys(NOUNS) as (keyof typeof NOUNS)[]).filter((key) => counts[key] > 0);
  return found.map((key) => counted(counts[key], NOUNS[key])).join(', ') || 'nothing that Claude Code reads';
}

export function gradeText({ grade, score, leftOut }: Audit): string {
  const text = grade === null ? 'nothing to grade' : `grade ${grade} (${score} of 100)`;
  return leftOut.unread.length > 0 ? `${text} in what was read` : text;
}

/** Set only when a real session drops descriptions. */
export function droppedText({ budget: forecast }: Audit): string | undefined {
  const { overflows, dropped, needed, budget } = forecast;
  if (!overflows) return undefined;
  const cause =
    forecast.counted === 'marketplace'
      ? 'even one plugin at a time, the listing needs up to'
      : 'the listing needs';
  return `Claude will not see ${counted(dropped, 'skill description')}: ${cause} ${grouped(needed)} characters, and its budget is ${grouped(budget)}.`;
}

function listingText({ budget: { counted: what, needed, budget, window } }: Audit): string {
  const whose = {
    project: '',
    plugin: '',
    marketplace: ', with the heaviest plugin',
    library: ', if all were installed',
  }[what];
  return `about ${grouped(needed)} of ${grouped(budget)} characters on a ${grouped(window)}-token window${whose}`;
}

function driftText({ drift, driftFailure }: Audit): string {
  const verdicts = groupBy(drift, ({ verdict, stale }) => (stale ? 'changed since' : verdict));
  return (
    driftFailure ??
    ([...verdicts].map(([verdict, { length }]) => `${length} ${verdict}`).join(', ') ||
      'not measured (see /drift)')
  );
}

/** What the grade is made of. */
function harmText({ parts }: Audit): string {
  const { total, lost, broken } = parts;
  const all =
    total === 1
      ? '1 skill, agent, command, hook or server'
      : `${grouped(total)} skills, agents, commands, hooks and servers`;
  const harmed = [lost > 0 && `${grouped(lost)} lost`, broken > 0 && `${grouped(broken)} broken`].filter(
    Boolean,
  );
  return `${harmed.join(' and ') || 'none lost or broken'}, of ${all}`;
}

function leftOutText({ leftOut: { setUp, unread, remotePlugins } }: Audit): string {
  const [first, ...others] = unread;
  return [
    first !== undefined &&
      `${first}${others.length > 0 ? ` and ${counted(others.length, 'other')}` : ''}, which could not be read here`,
    remotePlugins > 0 && `${counted(remotePlugins, 'plugin')} whose source is elsewhere`,
    setUp && 'your own settings, skills and plugins (`--session` adds them)',
  ]
    .filter(Boolean)
    .join('; ');
}

/** The summary, as a label and a text for each feature that has something to say. */
export function summaryRows(audit: Audit): [label: string, text: string][] {
  const { counts, errors, warnings, findings } = audit;
  const fixable = findings.filter(({ fix }) => fix).length;
  const rows: [string, string][] = [
    ['Found', foundText(audit)],
    [
      'Lint',
      `${counted(errors, 'error')}, ${counted(warnings, 'warning')}${fixable > 0 ? ` (${fixable} fixable with lint --fix)` : ''}`,
    ],
  ];
  if (audit.parts.total > 0) rows.splice(1, 0, ['Harm', harmText(audit)]);
  if (counts.skill + counts.command > 0) rows.push(['Listing', listingText(audit)]);
  if (counts.agent + audit.drift.length > 0) rows.push(['Drift', driftText(audit)]);
  const leftOut = leftOutText(audit);
  if (leftOut !== '') rows.push(['Left out', leftOut]);
  return rows;
}

export const PLUGIN_COLUMNS = ['Grade', 'Plugin', 'Parts', 'Errors', 'Warnings', 'Fix first'];

export function pluginCells({ name, grade, score, parts, errors, warnings, cause }: PluginGrade): string[] {
  return [
    grade === null ? '-' : `${grade} ${score}`,
    name,
    ...[parts, errors, warnings].map(grouped),
    cause ?? '',
  ];
}

/** Said in place of "Fix first". What was not looked at gets no all-clear. */
export function allClearText({ causes, grade, leftOut }: Audit): string[] {
  if (causes.length > 0 || grade === null) return [];
  return [leftOut.unread.length > 0 ? 'Nothing to fix in what was read.' : 'Nothing to fix.'];
}

export const suspectText = ({ problems }: Suspect): string => problems.slice(0, 3).join(' ');

export function whereText({ first: { path, line }, paths }: Cause): string {
  const others = paths.length > 1 ? ` and ${counted(paths.length - 1, 'other file')}` : '';
  return `${path}${line === undefined ? '' : `:${line}`}${others}`;
}

export function restText({ causes }: Audit): string | undefined {
  const rest = causes.slice(MOST_CAUSES);
  // Lint knows nothing of the set-up, the listing or drift.
  const isAllLint = rest.every(({ first }) => !first.isOfSetUp && first.cause !== 'drift');
  const command = isAllLint ? 'fingerpost lint' : '--format html';
  return rest.length > 0
    ? `And ${counted(rest.length, 'more cause')}: \`${command}\` shows every finding.`
    : undefined;
}
