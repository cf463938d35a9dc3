import { isNamedAsNote } from '../../../catalog/intent';
import type { JsonFile } from '../../../catalog/json-file';
import type { Tree } from '../../../catalog/tree';
import { joinPath } from '../../../claude/layout';
import { DataNode } from '../../../platform/data-node';
import { stringsIn } from '../../../platform/values';
import type { Rule } from '../../rule';
import { PLUGIN_AGENT, manifestWith } from '../../json/samples';
import { listed } from '../../wording';
import { pathNodesOf, rootOf } from '../../../catalog/declared/plugins';

/** The files of a default folder that the key which replaces it does not name. */
function filesHiddenBy(node: DataNode, file: JsonFile, tree: Tree): string[] {
  const dir = rootOf(file);
  const folder = joinPath(dir, node.key);
  const paths = pathNodesOf(node).map(({ text }) => text);
  // A broken path is `manifest-path`'s finding, and was probably meant for one of the files.
  if (!paths.every((path) => path !== undefined && tree.exists(joinPath(dir, path)))) return [];
  const fromMarketplace = stringsIn(file.home?.manifest[node.key]);
  const named = new Set([...stringsIn(paths), ...fromMarketplace].map((path) => joinPath(dir, path)));
  if (named.has(folder) || named.has(dir)) return [];
  return [...tree.list(folder).keys()].filter(
    (name) => name.endsWith('.md') && !isNamedAsNote(name) && !named.has(joinPath(folder, name)),
  );
}

export const manifestHidesDefault: Rule = {
  id: 'manifest-hides-default',
  severity: 'warning',
  summary:
    'A manifest sets `agents` or `commands`, which replace the default folder, and leaves out files there.',
  example: () => ({
    given: PLUGIN_AGENT,
    wrong: manifestWith('"agents": []'),
    right: manifestWith('"agents": ["./agents/reviewer.md"]'),
  }),
  json(file, { catalog, report }) {
    if (file.kind !== 'manifest') return;
    for (const key of ['agents', 'commands']) {
      const node = DataNode.of(file.json).get(key);
      const lost = node.exists ? filesHiddenBy(node, file, catalog.tree) : [];
      if (lost.length === 0) continue;
      report({
        at: node.at,
        message: `\`${key}\` replaces the default \`${key}/\` folder, so what it does not list there is not loaded: ${listed(lost, 'and')}.`,
        help: `list ${key === 'agents' ? 'those files' : '`./commands`'} too, or remove the key`,
      });
    }
  },
};
