import { monitorsIn } from '../../../catalog/declared/plugin-programs';
import { validate } from '../../../claude/plugins/monitor.schema.json';
import { DataNode } from '../../../platform/data-node';
import type { Files, Rule } from '../../rule';
import { manifestWith } from '../../json/samples';
import { problemOf, schemaFaults, type Fault } from '../../json/schema-faults';
import { quoted, sortOf } from '../../wording';

function faultsOf(root: DataNode): Fault[] {
  if (!root.isArray) {
    const cause = `The file holds ${sortOf(root.value)} at its top level but must hold an array of monitors`;
    return [{ node: root, cause, help: 'write `[{"name": "…", "command": "…", "description": "…"}]`' }];
  }
  const names = root.items.map((monitor) => monitor.get('name'));
  const repeated = names
    .filter(({ text }, at) => text !== undefined && names.findIndex((other) => other.text === text) < at)
    .map((node) => ({
      node,
      cause: `Two monitors are called ${quoted(node.text ?? '')}`,
      help: 'rename one',
    }));
  return [...root.items.flatMap((monitor) => schemaFaults(validate, monitor)), ...repeated];
}

const MONITOR = '{ "name": "errors", "command": "tail -F errors.log", "description": "New errors" }';
const monitoring = (text: string): Files => ({ 'monitors/monitors.json': `${text}\n` });

export const monitorShape: Rule = {
  id: 'monitor-shape',
  severity: 'error',
  summary: "A plugin's monitors are not an array, or one has a missing, unknown or wrong key.",
  fixable: true,
  example: () => ({
    given: manifestWith('"version": "1.0.0"'),
    wrong: monitoring(`{ "monitors": [${MONITOR}] }`),
    right: monitoring(`[${MONITOR}]`),
  }),
  json(file, { catalog, report }) {
    if (file.kind === 'monitors' && !file.json.fault) {
      for (const fault of faultsOf(DataNode.of(file.json)))
        report(problemOf(fault, 'no monitor in this file starts'));
    }
    for (const command of monitorsIn(file, catalog).map(({ node }) => node.get('command'))) {
      if (!command.text?.includes('${user_config.')) continue;
      report({
        at: command.at,
        message: "A monitor's command may not hold `${user_config.…}`, so this one never starts.",
        help: 'let its script read the value from a file',
      });
    }
  },
};
