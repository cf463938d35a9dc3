// The words that the text and the Markdown report share.
import type { AgreedItem } from '../../drift/consensus';
import { MAP_FILE } from '../../drift/places';
import type { AgentReport, DriftReport } from '../../drift/report';
import { STANDINGS, type ListName } from '../../drift/verdict';
import { counted } from '../../platform/text';

export const LIST_TITLES: Record<ListName, string> = {
  underclaimed: 'Underclaimed (in the description, not in the self-report)',
  undocumented: 'Undocumented (in the self-report, not in the description)',
  scopeViolations: 'Scope violations (outside its domain)',
};

export function summaryOf({ counts }: DriftReport): string {
  if (counts.total === 0) return 'No agents found.';
  const parts = STANDINGS.filter((standing) => counts[standing] > 0).map(
    (standing) => `${counts[standing]} ${standing}`,
  );
  const stale = counts.stale > 0 ? ` ${counted(counts.stale, 'result is', 'results are')} stale.` : '';
  return `${counted(counts.total, 'agent')}: ${parts.join(', ')}.${stale}`;
}

/** Where the results came from, and what to do next. */
export function footnotesOf({ source, counts }: DriftReport): string[] {
  const isOwed = counts.NO_ANSWER + counts.NOT_ANALYSED + counts.FAILED + counts.stale > 0;
  const [load, run] = ['`fingerpost drift load`', '`fingerpost drift run`, or /drift in a session,'];
  return [
    ...(source === 'dump' ? [`Read from ${MAP_FILE}; ${load} makes a store of it.`] : []),
    ...(isOwed ? [`${run} asks the agents that have no current verdict.`] : []),
  ];
}

export function changeText({ change, previous }: AgentReport): string {
  if (!previous) return change === 'new' ? 'first run' : '';
  if (change === 'same') return 'same as the last run';
  return `${change === null ? '' : `${change}: `}was ${previous.verdict}`;
}

/** What a reader must know before trusting a result. It may hold a user's text. */
export function caveatsOf({ failure, stale, path, samples, agreeing, rejected }: AgentReport): string[] {
  return [
    failure ?? '',
    stale ? 'stale: the agent has changed since' : '',
    path === null ? 'no file in this scope' : '',
    samples > 1 ? `${agreeing} of ${samples} samples give this verdict` : '',
    rejected > 0 ? `${counted(rejected, 'item')} dropped for a quote that is not in its source` : '',
  ].filter(Boolean);
}

export const weightOf = ({ severity, votes }: AgreedItem, { samples }: AgentReport): string =>
  samples > 1 ? `${severity}, ${votes}/${samples}` : severity;
