import { COSMETIC_KEYS } from '../../../claude/plugins/cosmetic-keys';
import { validate } from '../../../claude/plugins/manifest.schema.json';
import { validate as validateLanguageServer } from '../../../claude/plugins/lsp-server.schema.json';
import { validate as validateMonitor } from '../../../claude/plugins/monitor.schema.json';
import type { Rule } from '../../rule';
import { manifestWith } from '../../json/samples';
import { problemOf, schemaFaults } from '../../json/schema-faults';
import { declarationsIn } from '../../../catalog/declared/plugins';
import { inlineLanguageServersOf, inlineMonitorsOf } from '../../../catalog/declared/plugin-programs';
import { rejectionOf } from './rejection';

export const manifestSchema: Rule = {
  id: 'manifest-schema',
  severity: 'error',
  summary: "A plugin's manifest or marketplace entry lacks a required key, or has a value of the wrong type.",
  fixable: true,
  example: () => ({ wrong: manifestWith('"version": 1.0'), right: manifestWith('"version": "1.0"') }),
  json(file, { catalog, report }) {
    for (const declaration of declarationsIn(file, catalog)) {
      const faults = [
        ...schemaFaults(validate, declaration.node),
        ...inlineLanguageServersOf(declaration).flatMap((node) => schemaFaults(validateLanguageServer, node)),
        ...inlineMonitorsOf(declaration).flatMap((node) => schemaFaults(validateMonitor, node)),
      ];
      for (const fault of faults) {
        if (!declaration.isEntry && COSMETIC_KEYS.includes(String(fault.node.path[0]))) {
          const outcome = '`claude plugin validate` fails, and older clients refuse the plugin';
          report({ ...problemOf(fault, outcome), severity: 'warning' });
        } else {
          report({ ...problemOf(fault, rejectionOf(declaration)), stopsLoading: true });
        }
      }
    }
  },
};
