import type { Entry } from '../../../catalog/entry';
import { counted } from '../../../platform/text';
import type { Overlap } from '../../../route/overlap';
import { markup, type Html } from './html';

const MOST_PAIRS = 20;

export function overlapTable(overlaps: Overlap<Entry>[]): Html {
  const name = ({ id, path }: Entry): Html => markup`<div class="id" title="${path}">${id}</div>`;
  const rows = overlaps.slice(0, MOST_PAIRS).map(({ first, second, similarity, sharedWords }) => {
    const percent = `${Math.round(similarity * 100)}%`;
    return markup`<tr><td><span class="meter"><i style="width:${percent}"></i></span> ${percent}</td>
      <td>${name(first)}${name(second)}</td><td class="muted">${sharedWords.slice(0, 8).join(', ')}</td></tr>`;
  });
  return markup`<table id="overlap"><thead><tr><th>Alike</th><th>Entries</th><th>Shared words</th></tr></thead><tbody>${rows}</tbody></table>
    ${overlaps.length > rows.length && markup`<p class="muted">The closest ${rows.length} of ${counted(overlaps.length, 'pair')}.</p>`}`;
}
