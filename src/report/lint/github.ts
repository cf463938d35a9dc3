// GitHub Actions workflow commands, which show as annotations on a pull request.
import type { LintRun } from '../../lint/run';
import { oneLine, printable } from '../../platform/text';
import { checkoutPaths } from './checkout';
import { lintSummary } from './text';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

const escapeData = (text: string): string => printable(text).replace(/[%\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

export function lintGithub(run: LintRun, root: string): string {
  const inCheckout = checkoutPaths(root);
  const annotations = run.findings.map(({ severity, path, line, column, rule, message, help }) => {
    const properties = `file=${escapeProperty(inCheckout(path))},line=${line},col=${column},title=${rule}`;
    return `::${COMMANDS[severity]} ${properties}::${escapeData(`${oneLine(message)}\nhelp: ${oneLine(help)}`)}`;
  });
  return [...annotations, lintSummary(run)].join('\n');
}
