import type { PluginGrade } from '../../../audit/plugins';
import { counted } from '../../../platform/text';
import { PLUGIN_COLUMNS, pluginCells } from '../wording';
import { markup, type Html } from './html';

const TONES = { A: 'good', B: 'good', C: 'warning', D: 'error', F: 'error' };

/** The sound ones are folded away, so that the others stand out. */
export function pluginTable(plugins: PluginGrade[]): Html {
  const row = (plugin: PluginGrade): Html => {
    const [grade, ...cells] = pluginCells(plugin);
    return markup`<tr><td><span class="tag ${plugin.grade ? TONES[plugin.grade] : 'muted'}">${grade}</span></td>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
  };
  const table = (rows: PluginGrade[]): Html =>
    markup`<div class="wide"><table class="plugins"><thead><tr>${PLUGIN_COLUMNS.map((title) => markup`<th>${title}</th>`)}</tr></thead><tbody>${rows.map(row)}</tbody></table></div>`;
  const faulty = plugins.filter(({ grade }) => grade !== null && grade !== 'A');
  const sound = plugins.slice(faulty.length);
  return markup`${faulty.length > 0 && table(faulty)}
    ${sound.length > 0 && markup`<details ${faulty.length === 0 && 'open'}><summary>${counted(sound.length, 'plugin')} with nothing lost or broken</summary>${table(sound)}</details>`}`;
}
