import type { Entry } from '../../../catalog/entry';
import { counted, oneLine } from '../../../platform/text';
import type { Overlap } from '../../../route/overlap';
import { markup, type Html } from './html';

const MOST_PAIRS = 20;
const ROW = 24;
const LABELS = 400;
const WIDTH = 900;

/** Entries down the side, and an arc for each pair: the thicker, the more alike. */
export function overlapChart(overlaps: Overlap<Entry>[]): Html {
  if (overlaps.length === 0)
    return markup`<p class="muted">No two entries that load together claim the same requests.</p>`;
  const pairs = overlaps.slice(0, MOST_PAIRS);
  const entries = [...new Set(pairs.flatMap(({ first, second }) => [first, second]))];
  const yOf = (entry: Entry): number => (entries.indexOf(entry) + 0.5) * ROW;

  const arcs = pairs.map(({ first, second, similarity, sharedWords }) => {
    const [top, bottom] = [yOf(first), yOf(second)];
    const reach = Math.min(28 + Math.abs(bottom - top) / 3, 90);
    const label = `${Math.round(similarity * 100)}%: ${sharedWords.join(', ')}`;
    return markup`<g class="pair"><title>${first.id} and ${second.id}, ${label}</title>
      <path d="M${LABELS} ${top}c${reach} 0 ${reach} ${bottom - top} 0 ${bottom - top}" stroke-width="${(1 + 5 * similarity ** 2).toFixed(1)}"/>
      <text x="${LABELS + 80}" y="${Math.max(top, bottom) - ROW / 2 + 4}">${oneLine(label, 60)}</text></g>`;
  });
  const nodes = entries.map(
    (entry) => markup`<g><title>${entry.path}</title><circle cx="${LABELS}" cy="${yOf(entry)}" r="4"/>
      <text x="${LABELS - 12}" y="${yOf(entry) + 4}" text-anchor="end">${oneLine(entry.id, 56)}</text></g>`,
  );
  return markup`
    <svg viewBox="0 0 ${WIDTH} ${entries.length * ROW}" role="img" aria-label="${counted(pairs.length, 'overlapping pair')}">${arcs}${nodes}</svg>
    ${overlaps.length > pairs.length && markup`<p class="muted">The closest ${pairs.length} of ${counted(overlaps.length, 'pair')}.</p>`}`;
}
