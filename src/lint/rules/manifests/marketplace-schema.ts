import { validate as validateEntry } from '../../../claude/plugins/marketplace-entry.schema.json';
import { validate } from '../../../claude/plugins/marketplace.schema.json';
import { DataNode } from '../../../platform/data-node';
import type { Rule } from '../../rule';
import { marketplaceWith } from '../../json/samples';
import { problemOf, schemaFaults } from '../../json/schema-faults';
import { entriesIn } from '../../../catalog/declared/plugins';
import { rejectionOf } from './rejection';

export const marketplaceSchema: Rule = {
  id: 'marketplace-schema',
  severity: 'error',
  summary: "A marketplace, or an entry's `source`, lacks a required key or has a value of the wrong type.",
  fixable: true,
  example: () => ({
    wrong: marketplaceWith('{ "name": "kit", "source": { "type": "github", "repo": "acme/kit" } }'),
    right: marketplaceWith('{ "name": "kit", "source": { "source": "github", "repo": "acme/kit" } }'),
  }),
  json(file, { catalog, report }) {
    const root = DataNode.of(file.json);
    if (file.kind !== 'marketplace' || !root.isObject) return;
    for (const fault of schemaFaults(validate, root))
      report({ ...problemOf(fault, 'the marketplace cannot be added'), stopsLoading: true });
    for (const entry of entriesIn(file, catalog).filter(({ node }) => node.isObject)) {
      for (const fault of schemaFaults(validateEntry, entry.node))
        report({ ...problemOf(fault, rejectionOf(entry)), stopsLoading: true });
    }
  },
};
