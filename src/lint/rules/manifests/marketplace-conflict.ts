import type { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { LISTED_PLUGIN, marketplaceWith } from '../../json/samples';
import { listed } from '../../wording';
import { entriesIn, manifestOf } from '../../../catalog/declared/plugins';

const COMPONENTS = ['commands', 'agents', 'skills', 'hooks', 'outputStyles', 'themes'];
const MANIFEST_ONLY = ['mcpServers', 'lspServers', 'userConfig', 'channels'];

/** The default file loads whatever the entry says. */
const namesOnly = (node: DataNode, defaultFile: string): boolean =>
  node.oneOrMany.every(({ text }) => text === defaultFile);

function strictConflict(entry: DataNode): Problem | undefined {
  const components = COMPONENTS.filter((key) => entry.has(key));
  if (entry.get('strict').value !== false || components.length === 0) return undefined;
  return {
    at: entry.get('strict').at,
    message: `The entry has \`"strict": false\` and declares ${listed(components, 'and')}, but the plugin has a plugin.json too. The manifests conflict, so it fails to load.`,
    help: 'remove `strict`, or declare the components in plugin.json alone',
    stopsLoading: true,
  };
}

function ignoredHooks(entry: DataNode): Problem[] {
  const hooks = entry.get('hooks');
  if (hooks.isObject || namesOnly(hooks, './hooks/hooks.json')) return [];
  const message =
    'A marketplace entry takes `hooks` only as an inline object, so hooks given as a file path or an array never run.';
  return [{ at: hooks.at, message, help: "move them to the plugin's `hooks/hooks.json`" }];
}

function ignoredBeside(manifest: DataNode, entry: DataNode): Problem[] {
  return MANIFEST_ONLY.filter((key) => !manifest.has(key) && !namesOnly(entry.get(key), './.mcp.json')).map(
    (key) => ({
      at: entry.get(key).at,
      message: `The entry's \`${key}\` is ignored, because the plugin has a plugin.json of its own.`,
      help: 'move it to plugin.json',
    }),
  );
}

export const marketplaceConflict: Rule = {
  id: 'marketplace-conflict',
  severity: 'error',
  summary:
    "An entry declares components in a way that conflicts with the plugin's own plugin.json, or is ignored.",
  example: () => ({
    given: LISTED_PLUGIN,
    wrong: marketplaceWith('{ "name": "kit", "source": "./kit", "strict": false, "skills": ["./"] }'),
    right: marketplaceWith('{ "name": "kit", "source": "./kit" }'),
  }),
  json(file, { catalog, report }) {
    for (const entry of entriesIn(file, catalog)) {
      const manifest = manifestOf(entry, catalog);
      const conflict = manifest && strictConflict(entry.node);
      if (conflict) report(conflict);
      else
        [...ignoredHooks(entry.node), ...(manifest ? ignoredBeside(manifest, entry.node) : [])].forEach(
          report,
        );
    }
  },
};
