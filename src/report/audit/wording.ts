// The sentences that every form of the audit shares. They hold users' text, and are not yet escaped.
import type { Audit } from '../../audit/audit';
import type { Cause } from '../../audit/priorities';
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

export const gradeText = ({ grade, score }: Audit): string => `grade ${grade} (${score} of 100)`;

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
  if (counts.skill + counts.command > 0) rows.push(['Listing', listingText(audit)]);
  if (counts.agent > 0) rows.push(['Drift', driftText(audit)]);
  return rows;
}

export function whereText({ first: { path, line }, paths }: Cause): string {
  const others = paths.length > 1 ? ` and ${counted(paths.length - 1, 'other file')}` : '';
  return `${path}${line === undefined ? '' : `:${line}`}${others}`;
}

export function restText({ causes }: Audit): string | undefined {
  const rest = causes.length - MOST_CAUSES;
  return rest > 0
    ? `And ${counted(rest, 'more cause')}: \`fingerpost lint\` shows every finding.`
    : undefined;
}
