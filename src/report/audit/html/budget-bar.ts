import type { Forecast } from '../../../session/listing/budget';
import { counted, grouped } from '../../../platform/text';
import { markup, type Html } from './html';

/** The listing as one bar: Claude Code's own skills, each kept description, the cut, each dropped one. */
export function budgetBar({ budget, used, needed, bundled, skills, plugins, counted: what }: Forecast): Html {
  // A marketplace's sizes are those of its heaviest plugin.
  const offered = new Set(what === 'marketplace' ? plugins.slice(1).map(({ name }) => name) : []);
  const listed = skills.filter(({ listed, plugin = '' }) => listed !== 'hidden' && !offered.has(plugin));
  const dropped = listed.filter(({ reason }) => reason === 'budget');
  const kept = listed.filter(({ reason }) => reason !== 'budget');
  // A name is listed even when its description is not, so it lies before the cut.
  const names = kept.reduce((rest, { cost }) => rest - cost, used - bundled);
  const percent = (chars: number): string => `${((100 * chars) / Math.max(budget, needed)).toFixed(3)}%`;
  const part = (sort: string, name: string, cost: number): Html =>
    markup`<i class="${sort}" style="width:${percent(cost)}" title="${name}: about ${counted(Math.round(cost), 'character')}"></i>`;

  return markup`
    <div class="bar" role="img" aria-label="${grouped(needed)} of ${grouped(budget)} characters">
      ${part('bundled', "Claude Code's own skills", bundled)}
      ${kept.map(({ id, cost }) => part('kept', id, cost))}
      ${dropped.length > 0 && part('names', 'The names of the dropped', names)}
      ${dropped.map(({ id, cost }) => part('dropped', id, cost - names / dropped.length))}
      <b class="cut" style="width:${percent(budget)}">budget ${grouped(budget)}</b>
    </div>
    <p class="legend">
      <span><i class="bundled"></i>Claude Code's own (an estimate)</span>
      <span><i class="kept"></i>${grouped(kept.length)} kept</span>
      ${dropped.length > 0 && markup`<span><i class="names"></i>bare names</span><span><i class="dropped"></i>${grouped(dropped.length)} dropped</span>`}
      ${what === 'marketplace' && markup`<span class="muted">with ${plugins[0]?.name}, the heaviest plugin</span>`}
    </p>
    ${dropped.length > 0 && markup`<details><summary>Which are dropped</summary><p class="muted">${dropped.map(({ id }) => id).join(', ')}</p></details>`}`;
}
