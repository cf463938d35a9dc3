import type { Cause } from '../../../audit/priorities';
import { asSentence, type Finding } from '../../../lint/finding';
import { counted } from '../../../platform/text';
import { groupBy } from '../../../platform/values';
import { markup, prose, type Html } from './html';

/** The page's only script. It reads the tables, so no user's text is ever written into it. */
export const FILTER_SCRIPT = `
const form = document.querySelector('#filters');
form?.addEventListener('submit', (event) => event.preventDefault());
form?.addEventListener('input', () => {
  const { severity, rule, words } = Object.fromEntries(new FormData(form));
  const rows = [...document.querySelectorAll('#findings tr')];
  for (const row of rows) {
    const hasWords = row.textContent.toLowerCase().includes(words.trim().toLowerCase());
    row.hidden = !(hasWords && ['', row.dataset.severity].includes(severity) && ['', row.dataset.rule].includes(rule));
  }
  for (const group of document.querySelectorAll('#findings details')) {
    group.hidden = !group.querySelector('tr:not([hidden])');
    if (rule || words.trim()) group.open = true;
  }
  form.querySelector('output').value = rows.filter((row) => !row.hidden).length + ' of ' + rows.length;
});`;

/** With more than this many findings, each cause starts folded. */
const MOST_UNFOLDED = 12;

function choice(name: 'severity' | 'rule', findings: Finding[]): Html {
  const options = [...groupBy(findings, (finding) => finding[name])].map(
    ([value, { length }]) => markup`<option value="${value}">${value} (${length})</option>`,
  );
  return markup`<select name="${name}" aria-label="${name}"><option value="">Every ${name}</option>${options}</select>`;
}

const row = ({ severity, rule, path, line, message, help }: Finding): Html =>
  markup`<tr data-severity="${severity}" data-rule="${rule}">
    <td><div class="place">${path}:${line}</div>${prose(message)} <span class="muted">Fix: ${prose(asSentence(help))}</span></td></tr>`;

/** A group for each cause, in the order of "Fix first". */
export function findingsTable(all: Finding[], causes: Cause[]): Html {
  if (all.length === 0) return markup`<p class="muted">None.</p>`;
  const order = causes.map(({ cause }) => cause);
  const findings = all.toSorted((a, b) => order.indexOf(a.rule) - order.indexOf(b.rule));
  const groups = [...groupBy(findings, ({ rule }) => rule)].map(([rule, own]) => {
    const tone = own.some(({ severity }) => severity === 'error') ? 'error' : 'warning';
    const files = new Set(own.map(({ path }) => path)).size;
    return markup`<details ${all.length <= MOST_UNFOLDED && 'open'}>
      <summary><span class="tag ${tone}">${rule}</span> <span class="muted">${counted(own.length, 'finding')} in ${counted(files, 'file')}</span></summary>
      <table><tbody>${own.map(row)}</tbody></table></details>`;
  });
  return markup`
    <form id="filters">
      <input type="search" name="words" placeholder="Filter by path or words" aria-label="Filter by path or words">
      ${choice('severity', findings)}${choice('rule', findings)}<output class="muted">${counted(findings.length, 'finding')}</output>
    </form>
    <div id="findings">${groups}</div>`;
}
