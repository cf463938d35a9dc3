import type { Catalog } from '../../../catalog/catalog';
import { declarationsIn, manifestOf, type Declaration } from '../../../catalog/declared/plugins';
import { isFixture } from '../../../catalog/intent';
import { below, isAtOrBelow, joinPath, placesOf } from '../../../claude/layout';
import { DataNode } from '../../../platform/data-node';
import { JsonDocument } from '../../../platform/json';
import { isRecord } from '../../../platform/values';
import type { Change } from '../../changed';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';

/** What reaches a session, beside skills, agents and commands. A README or a test needs no release. */
const SHIPPED =
  /^((hooks|bin|scripts|servers|monitors|workflows|output-styles|themes)\/(?!README)|(\.mcp|\.lsp|settings)\.json$|SKILL\.md$)/;
/** These raise the version in a commit of their own. */
const RELEASE_TOOLS = ['release-please-config.json', '.changeset', '.releaserc', '.releaserc.json'];

/** Entries that share their marketplace's folder each ship the skills that they name. */
function placesShippedBy(declaration: Declaration, dir: string, catalog: Catalog): string[] {
  const { node, isEntry } = declaration;
  const own = isRecord(node.value) ? node.value : {};
  const { skill, agent, command } = placesOf(dir, own);
  const namesItsSkills =
    isEntry && node.has('skills') && catalog.tree.exists(joinPath(dir, '.claude-plugin/marketplace.json'));
  return [...(namesItsSkills ? skill.slice(0, -1) : skill), ...agent, ...command];
}

function changedFileOf(declaration: Declaration, change: Change, catalog: Catalog): string | undefined {
  const { dir } = declaration;
  if (dir === undefined) return undefined;
  const places = placesShippedBy(declaration, dir, catalog);
  return [...change.paths].find((path) => {
    const route = below(dir, path);
    if (!route || isFixture(route)) return false;
    return SHIPPED.test(route) || places.some((place) => isAtOrBelow(place, path));
  });
}

function earlierVersionOf({ node, isEntry }: Declaration, text: string): string | undefined {
  const root = DataNode.of(new JsonDocument(text));
  const name = node.get('name').text;
  const earlier = isEntry ? root.get('plugins').items.find((entry) => entry.get('name').text === name) : root;
  return earlier?.get('version').text;
}

export const pluginVersionUnchanged: Rule = {
  id: 'plugin-version-unchanged',
  severity: 'warning',
  summary:
    "With `--changed`: a plugin's files changed and its `version` did not, so its users get no update.",
  json(file, { catalog, change, report }) {
    if (!change || RELEASE_TOOLS.some(catalog.tree.exists)) return;
    for (const declaration of declarationsIn(file, catalog)) {
      const version = declaration.node.get('version');
      // Without any version the commit serves as one, and plugin.json's wins over an entry's.
      if (
        version.text === undefined ||
        (declaration.isEntry && manifestOf(declaration, catalog)?.has('version'))
      )
        continue;
      const changed = changedFileOf(declaration, change, catalog);
      if (
        changed === undefined ||
        earlierVersionOf(declaration, change.textBefore(file.path)) !== version.text
      )
        continue;
      report({
        at: version.at,
        message: `The plugin's files changed, such as ${quoted(changed)}, but its \`version\` is still ${quoted(version.text)}, so those who have it installed never get the change.`,
        help: 'raise the version',
      });
    }
  },
};
