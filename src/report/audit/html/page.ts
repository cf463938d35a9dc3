// One self-contained page. Its content policy allows no request, and no script but the filter.
import { createHash } from 'node:crypto';
import type { Audit } from '../../../audit/audit';
import type { Cause } from '../../../audit/priorities';
import { asSentence } from '../../../lint/finding';
import { droppedText, gradeText, MOST_CAUSES, summaryRows, whereText } from '../wording';
import { budgetBar } from './budget-bar';
import { driftTable } from './drift-table';
import { FILTER_SCRIPT, findingsTable } from './findings-table';
import { Html, markup, prose } from './html';
import { overlapTable } from './overlap-table';
import styles from './page.css?raw';
import { pluginTable } from './plugin-table';

const section = (title: string, content: Html): Html =>
  markup`<section><h2>${title}</h2>${content}</section>`;

function causeItem(cause: Cause): Html {
  const { severity, message, help } = cause.first;
  return markup`<li><span class="tag ${severity}">${cause.cause}</span> <span class="place">${whereText(cause)}</span>
    <div>${prose(message)} <span class="muted">Fix: ${prose(asSentence(help))}</span></div></li>`;
}

export function auditHtml(audit: Audit): string {
  const { project, grade, score, causes, counts, drift, overlaps, plugins } = audit;
  const scriptHash = createHash('sha256').update(FILTER_SCRIPT).digest('base64');
  const dropped = droppedText(audit);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>${project}: ${gradeText(audit)}</title>
<style>${new Html(styles)}</style>
</head>
<body>
<header>
  <div class="grade grade-${grade ?? 'none'}"><b>${grade ?? '–'}</b>${score === null ? 'no grade' : `${score} of 100`}</div>
  <div><h1>${project}</h1><dl>${summaryRows(audit).map(([label, text]) => markup`<dt>${label}</dt><dd>${prose(text)}</dd>`)}</dl></div>
</header>
<main>
${dropped && markup`<p class="alert">${dropped}</p>`}
${causes.length > 0 && section('Fix first', markup`<ol>${causes.slice(0, MOST_CAUSES).map(causeItem)}</ol>`)}
${plugins.length > 0 && section('Plugins', pluginTable(plugins))}
${counts.skill + counts.command > 0 && section('Listing budget', budgetBar(audit.budget))}
${overlaps.length > 0 && section('Overlap', overlapTable(overlaps))}
${drift.length > 0 && section('Drift', driftTable(drift))}
${section('Findings', findingsTable(causes))}
</main>
<footer class="muted">fingerpost ${FINGERPOST_VERSION}</footer>
<script>${new Html(FILTER_SCRIPT)}</script>
</body>
</html>`.markup;
}
