import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { Severity } from '../config/config';
import type { Finding } from '../lint/finding';
import { runLint } from '../lint/run';
import type { OpenFile } from './open-file';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** What `lint` would say if the file were saved: by the same configuration, and less the baseline. */
export const findingsIn = ({ catalog, path }: OpenFile, level: Severity): Finding[] =>
  runLint(catalog, { paths: [catalog.tree.absolute(path)], level }).findings;

/** A finding has a place and no length, so it is marked to the end of its line. */
export function diagnosticOf(
  file: OpenFile,
  { rule, severity, line, column, message, help }: Finding,
): Diagnostic {
  const { lines } = file.catalog.tree.read(file.path);
  const start = lines.startOf(line) + column - 1;
  return {
    range: file.rangeOf({
      start,
      end: Math.max(start, lines.startOf(line) + lines.at(line).trimEnd().length),
    }),
    severity: SEVERITIES[severity],
    code: rule,
    source: 'fingerpost',
    message: `${message}\nhelp: ${help}`,
  };
}
