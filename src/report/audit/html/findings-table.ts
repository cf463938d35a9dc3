import { asSentence, errorsFirst, type Finding } from '../../../lint/finding';
import { counted } from '../../../platform/text';
import { groupBy } from '../../../platform/values';
import { markup, prose, type Html } from './html';

/** The page's only script. It reads the table, so no user's text is ever written into it. */
export const FILTER_SCRIPT = `
const form = document.querySelector('#filters');
form?.addEventListener('submit', (event) => event.preventDefault());
form?.addEventListener('input', () => {
  const { severity, rule, words } = Object.fromEntries(new FormData(form));
  const rows = [...document.querySelectorAll('#findings tbody tr')];
  for (const row of rows) {
    const hasWords = row.textContent.toLowerCase().includes(words.trim().toLowerCase());
    row.hidden = !(hasWords && ['', row.dataset.severity].includes(severity) && ['', row.dataset.rule].includes(rule));
  }
  form.querySelector('output').value = rows.filter((row) => !row.hidden).length + ' of ' + rows.length;
});`;

function choice(name: 'severity' | 'rule', findings: Finding[]): Html {
  const options = [...groupBy(findings, (finding) => finding[name])].map(
    ([value, { length }]) => markup`<option value="${value}">${value} (${length})</option>`,
  );
  return markup`<select name="${name}" aria-label="${name}"><option value="">Every ${name}</option>${options}</select>`;
}

export function findingsTable(all: Finding[]): Html {
  if (all.length === 0) return markup`<p class="muted">None.</p>`;
  const findings = errorsFirst(all);
  const rows = findings.map(
    ({
      severity,
      rule,
      path,
      line,
      message,
      help,
    }) => markup`<tr data-severity="${severity}" data-rule="${rule}">
      <td><span class="tag ${severity}">${rule}</span></td>
      <td><div class="place">${path}:${line}</div>${prose(message)} <span class="muted">Fix: ${prose(asSentence(help))}</span></td></tr>`,
  );
  return markup`
    <form id="filters">
      <input type="search" name="words" placeholder="Filter by path or words" aria-label="Filter by path or words">
      ${choice('severity', findings)}${choice('rule', findings)}<output class="muted">${counted(findings.length, 'finding')}</output>
    </form>
    <table id="findings"><thead><tr><th>Rule</th><th>Finding</th></tr></thead><tbody>${rows}</tbody></table>`;
}
