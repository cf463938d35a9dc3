import type { Audit } from '../../audit/audit';
import type { Cause } from '../../audit/priorities';
import { oneLine } from '../../platform/text';
import { droppedText, gradeText, MOST_CAUSES, restText, summaryRows, whereText } from './wording';
import { SEVERITY_COLORS } from '../lint/text';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';
import { textTable } from '../table';

const GRADE_COLORS = { A: 'green', B: 'green', C: 'yellow', D: 'red', F: 'red' } as const;

function causeLines(cause: Cause, index: number, style: Style): string[] {
  const { severity, message, help } = cause.first;
  return [
    `${index + 1}. ${style[SEVERITY_COLORS[severity]](`${severity}[${cause.cause}]`)} ${oneLine(whereText(cause))}`,
    `   ${oneLine(message, 240)}`,
    `   ${style.cyan('help:')} ${oneLine(help, 240)}`,
  ];
}

export function auditText(audit: Audit, style: Style): string {
  const dropped = droppedText(audit);
  const causes = audit.causes
    .slice(0, MOST_CAUSES)
    .flatMap((cause, index) => causeLines(cause, index, style));
  return paragraphs(
    `${style.bold(oneLine(audit.project))}: ${style[GRADE_COLORS[audit.grade]](style.bold(gradeText(audit)))}`,
    dropped ? style.red(dropped) : [],
    textTable(summaryRows(audit).map(([label, text]) => [style.dim(label), oneLine(text)])),
    causes.length > 0 ? [style.bold('Fix first'), ...causes] : 'Nothing to fix.',
    restText(audit) ?? [],
  );
}
