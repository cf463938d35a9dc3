import type { Audit } from '../../audit/audit';
import type { Grade } from '../../audit/grade';
import type { Cause } from '../../audit/priorities';
import { oneLine } from '../../platform/text';
import {
  allClearText,
  droppedText,
  gradeText,
  MOST_CAUSES,
  PLUGIN_COLUMNS,
  pluginCells,
  restText,
  suspectText,
  summaryRows,
  whereText,
} from './wording';
import { SEVERITY_COLORS } from '../lint/text';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';
import { textTable } from '../table';

const GRADE_COLORS = { A: 'green', B: 'green', C: 'yellow', D: 'red', F: 'red' } as const;

function causeLines(cause: Cause, index: number, style: Style): string[] {
  const { severity, message, help } = cause.first;
  return [
    `${index + 1}. ${style[SEVERITY_COLORS[severity]](`${severity}[${cause.cause}]`)} ${oneLine(whereText(cause))}`,
    `   ${oneLine(message)}`,
    `   ${style.cyan('help:')} ${oneLine(help)}`,
  ];
}

export function auditText(audit: Audit, style: Style): string {
  const dropped = droppedText(audit);
  const causes = audit.causes
    .slice(0, MOST_CAUSES)
    .flatMap((cause, index) => causeLines(cause, index, style));
  const colored = (grade: Grade | null, text: string): string =>
    grade ? style[GRADE_COLORS[grade]](text) : text;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [style.bold(title), ...lines] : [];
  const plugins = audit.plugins.map((plugin) =>
    pluginCells(plugin).map((cell, at) => (at === 0 ? colored(plugin.grade, cell) : oneLine(cell))),
  );
  const suspects = audit.suspects.flatMap((suspect) => [
    `- ${suspect.kind} ${oneLine(suspect.path)}`,
    `  ${oneLine(suspectText(suspect))}`,
  ]);
  return paragraphs(
    `${style.bold(oneLine(audit.project))}: ${colored(audit.grade, style.bold(gradeText(audit)))}`,
    dropped ? style.red(dropped) : [],
    textTable(summaryRows(audit).map(([label, text]) => [style.dim(label), oneLine(text)])),
    section('Fix first', causes),
    allClearText(audit),
    restText(audit) ?? [],
    section('Worth a closer look', suspects),
    plugins.length > 0
      ? textTable([PLUGIN_COLUMNS.map((title) => style.bold(title)), ...plugins], [2, 3, 4])
      : [],
  );
}
