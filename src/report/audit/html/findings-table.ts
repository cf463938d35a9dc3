import type { Cause } from '../../../audit/priorities';
import type { Problem } from '../../../audit/problems';
import { asSentence } from '../../../lint/finding';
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

/** A cause with more findings than this starts folded, and so do the others if together they have more. */
const MOST_UNFOLDED = 12;

function choice(name: 'severity' | 'rule', values: string[]): Html {
  const options = [...groupBy(values, (value) => value)].map(
    ([value, { length }]) => markup`<option value="${value}">${value} (${length})</option>`,
  );
  return markup`<select name="${name}" aria-label="${name}"><option value="">Every ${name}</option>${options}</select>`;
}

const row = ({ severity, cause, path, line, message, help }: Problem): Html =>
  markup`<tr data-severity="${severity}" data-rule="${cause}">
    <td><div class="place">${path}${line !== undefined && `:${line}`}</div>${prose(message)} <span class="muted">Fix: ${prose(asSentence(help))}</span></td></tr>`;

/** A group for each cause, in the order of "Fix first". */
export function findingsTable(causes: Cause[]): Html {
  const findings = causes.flatMap(({ problems }) => problems);
  if (findings.length === 0) return markup`<p class="muted">None.</p>`;
  const severities = findings.map(({ severity }) => severity);
  const rules = findings.map(({ cause }) => cause);
  const short = causes.map(({ problems }) => problems).filter(({ length }) => length <= MOST_UNFOLDED);
  const unfolded = short.flat().length <= MOST_UNFOLDED ? short : [];
  const groups = causes.map(
    ({ cause, problems, paths, first }) => markup`<details ${unfolded.includes(problems) && 'open'}>
      <summary><span class="tag ${first.severity}">${cause}</span> <span class="muted">${counted(problems.length, 'finding')} in ${counted(paths.length, 'file')}</span></summary>
      <table><tbody>${problems.map(row)}</tbody></table></details>`,
  );
  return markup`
    <form id="filters">
      <input type="search" name="words" placeholder="Filter by path or words" aria-label="Filter by path or words">
      ${choice('severity', severities)}${choice('rule', rules)}<output class="muted">${counted(findings.length, 'finding')}</output>
    </form>
    <div id="findings">${groups}</div>`;
}
