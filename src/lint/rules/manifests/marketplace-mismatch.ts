import type { Rule } from '../../rule';
import { LISTED_PLUGIN, marketplaceWith } from '../../json/samples';
import { quoted } from '../../wording';
import { entriesIn, manifestOf } from '../../../catalog/declared/plugins';

const OUTCOMES = {
  version: 'plugin.json wins, so the version here brings nobody an update',
  name: 'users install it by the one name and call its components by the other',
};

export const marketplaceMismatch: Rule = {
  id: 'marketplace-mismatch',
  severity: 'warning',
  summary: "An entry's `version` or `name` differs from the one in the plugin's plugin.json.",
  example: () => ({
    given: LISTED_PLUGIN,
    wrong: marketplaceWith('{ "name": "kit", "source": "./kit", "version": "1.2.0" }'),
    right: marketplaceWith('{ "name": "kit", "source": "./kit" }'),
  }),
  json(file, { catalog, report }) {
    for (const entry of entriesIn(file, catalog)) {
      const manifest = manifestOf(entry, catalog);
      for (const [key, outcome] of Object.entries(OUTCOMES)) {
        const [here, there] = [entry.node.get(key), manifest?.get(key).text];
        if (here.text === undefined || there === undefined || here.text === there) continue;
        report({
          at: here.at,
          message: `The entry's ${key} ${quoted(here.text)} does not match ${quoted(there)} in the plugin.json of ${quoted(entry.dir || '.')}: ${outcome}.`,
          help:
            key === 'name'
              ? 'use one name in both'
              : 'set the version in plugin.json alone, or keep the two in step',
        });
      }
    }
  },
};
