import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { asSentence } from '../../lint/finding';
import type { LintResult } from '../../lint/lint';
import { RULES } from '../../lint/rules';
import { checkoutPaths } from './checkout';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

const locationOf = (path: string): object =>
  isAbsolute(path)
    ? { uri: pathToFileURL(path).href }
    : { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };

export function lintSarif({ findings }: LintResult, root: string): object {
  const inCheckout = checkoutPaths(root);
  const rules = RULES.filter(({ id }) => findings.some(({ rule }) => rule === id));
  const driver = {
    name: 'fingerpost',
    version: FINGERPOST_VERSION,
    rules: rules.map(({ id, summary, severity }) => ({
      id,
      shortDescription: { text: summary },
      help: { text: `Run \`fingerpost rules ${id}\` for a wrong and a right example.` },
      defaultConfiguration: { level: LEVELS[severity] },
    })),
  };
  const results = findings.map(({ rule, severity, message, help, path, line, column }) => ({
    ruleId: rule,
    ruleIndex: rules.findIndex(({ id }) => id === rule),
    level: LEVELS[severity],
    message: { text: `${message} Help: ${asSentence(help)}` },
    locations: [
      {
        physicalLocation: {
          artifactLocation: locationOf(inCheckout(path)),
          region: { startLine: line, startColumn: column },
        },
      },
    ],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}
