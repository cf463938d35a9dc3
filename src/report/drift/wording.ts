// The words that the text and the Markdown report share.
import { DRIFT_KINDS, type Named } from '../../drift/key';
import { MAP_FILE } from '../../drift/places';
import type { AgentReport, DriftReport, PlacedItem } from '../../drift/report';
import { STANDINGS, type ListName } from '../../drift/verdict';
import { counted } from '../../platform/text';

export const LIST_TITLES: Record<ListName, string> = {
  underclaimed: 'Underclaimed (in the description, not in the self-report)',
  undocumented: 'Undocumented (in the self-report, not in the description)',
  scopeViolations: 'Scope violations (outside its domain)',
};

export const OTHER_KINDS = 'Add `--kind skill,command` for skills and commands.';

/** Such as "2 agents and 1 skill". With none to count, the noun is the first of `kinds`. */
export function countedKinds(
  entries: readonly Named[],
  [usual = 'agent']: readonly Named['kind'][] = [],
): string {
  const parts = DRIFT_KINDS.map((kind) => ({
    kind,
    count: entries.filter((entry) => entry.kind === kind).length,
  }))
    .filter(({ count }) => count > 0)
    .map(({ kind, count }) => counted(count, kind));
  return parts.join(', ').replace(/, (?=[^,]+$)/, ' and ') || counted(0, usual);
}

export function summaryOf({ counts, kinds, agents }: DriftReport): string {
  if (counts.total === 0) return `No ${kinds.map((kind) => `${kind}s`).join(' or ')} found.`;
  const parts = STANDINGS.filter((standing) => counts[standing] > 0).map(
    (standing) => `${counts[standing]} ${standing}`,
  );
  const stale = counts.stale > 0 ? ` ${counted(counts.stale, 'result is', 'results are')} stale.` : '';
  return `${countedKinds(agents, kinds)}: ${parts.join(', ')}.${stale}`;
}

/** What to add to a command so that it takes these kinds. */
export const kindArgument = (kinds: readonly Named['kind'][]): string =>
  kinds.every((kind) => kind === 'agent') ? '' : ` --kind ${kinds.join(',')}`;

/** Where the results came from, and what to do next. */
export function footnotesOf({
  source,
  counts,
  kinds,
  newerInDump,
  otherKinds,
  passedOver,
}: DriftReport): string[] {
  const isOwed = counts.NO_ANSWER + counts.NOT_ANALYSED + counts.FAILED + counts.stale > 0;
  const load = '`fingerpost drift load`';
  const option = kindArgument(kinds);
  return [
    counts.total === 0 && option === '' && otherKinds.length === 0 && OTHER_KINDS,
    counts.SCOPE_VIOLATION > 0 &&
      'A scope violation is mended in the body: take that work out, or move it to an entry of its own.',
    source === 'dump' && !passedOver && `Read from ${MAP_FILE}; ${load} makes a store of it.`,
    newerInDump > 0 &&
      `${MAP_FILE} is newer than the store: ${counted(newerInDump, 'result here is', 'results here are')} from it. ${load} brings the store up to date.`,
    isOwed &&
      `\`fingerpost drift run${option}\`, or /drift${option} in a session, asks those that have no current verdict.`,
    otherKinds.length > 0 && `There are more results under \`--kind ${otherKinds.join(',')}\`.`,
  ].filter((note) => note !== false);
}

export function changeText({ change, previous }: AgentReport): string {
  if (!previous) return change === 'new' ? 'first run' : '';
  if (change === 'same') return 'same as the last run';
  return `${change === null ? '' : `${change}: `}was ${previous.verdict}`;
}

/** What a reader must know before trusting a result. It may hold a user's text. */
export function caveatsOf({
  failure,
  stale,
  path,
  samples,
  agreeing,
  rejected,
  droppedPromise,
  kind,
}: AgentReport): string[] {
  return [
    failure ?? '',
    stale ? `stale: the ${kind} has changed since` : '',
    path === null ? 'no file in this scope' : '',
    samples > 1 ? `${agreeing} of ${samples} samples give this verdict` : '',
    rejected > 0 ? `${counted(rejected, 'item')} dropped for a quote that is not in its source` : '',
    droppedPromise === null
      ? ''
      : `no proposal: the analyst's dropped "${droppedPromise}", which the body keeps`,
  ].filter(Boolean);
}

/** An item's severity, its votes and its line. */
export const weightOf = ({ severity, votes, line }: PlacedItem, { samples }: AgentReport): string =>
  [severity, samples > 1 && `${votes}/${samples}`, line !== null && `line ${line}`]
    .filter(Boolean)
    .join(', ');
