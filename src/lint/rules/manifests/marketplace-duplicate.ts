import type { Rule } from '../../rule';
import { LISTED_PLUGIN, marketplaceWith } from '../../json/samples';
import { quoted } from '../../wording';
import { entriesIn } from '../../../catalog/declared/plugins';

const ENTRY = '{ "name": "kit", "source": "./kit" }';

export const marketplaceDuplicate: Rule = {
  id: 'marketplace-duplicate',
  severity: 'error',
  summary: 'Two entries of a marketplace have the same name.',
  example: () => ({
    given: LISTED_PLUGIN,
    wrong: marketplaceWith(`${ENTRY}, ${ENTRY}`),
    right: marketplaceWith(ENTRY),
  }),
  json(file, { catalog, report }) {
    const seen = new Set<string>();
    for (const name of entriesIn(file, catalog).map(({ node }) => node.get('name'))) {
      if (name.text === undefined) continue;
      if (seen.has(name.text)) {
        report({
          at: name.at,
          message: `Duplicate plugin name ${quoted(name.text)}: only the first entry with that name can be installed.`,
          help: 'give each entry a unique name, or remove this one',
        });
      }
      seen.add(name.text);
    }
  },
};
