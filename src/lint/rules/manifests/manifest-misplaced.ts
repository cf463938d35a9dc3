import type { Catalog } from '../../../catalog/catalog';
import { joinPath } from '../../../claude/layout';
import type { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { holdsComponents } from '../../../catalog/declared/origin';
import { manifestWith, PLUGIN_AGENT } from '../../json/samples';
import { eachStray, isNamedAsManifest, unread, type Stray } from '../../json/stray';
import { quoted } from '../../wording';

const COMPONENT_KEYS = ['components', 'entry_points', 'entryPoints', 'skills', 'agents', 'commands', 'hooks'];
const NEED_A_MANIFEST = ['hooks', 'mcpServers', 'lspServers', 'userConfig', 'dependencies'];
const OTHER_FORMATS_KEYS = ['manifest_version', 'dxt_version', 'start_url'];
const PACKAGE_KEY = /^claude[-_]?(code)?[-_]?(skills|agents|commands|hooks|plugins?)$/i;

const listsComponents = (node: DataNode): boolean => COMPONENT_KEYS.some((key) => node.has(key));

const registersComponents = (member: DataNode): boolean =>
  PACKAGE_KEY.test(member.key) || (/^claude[-_]?(code)?$/i.test(member.key) && listsComponents(member));

function packageProblem({ root }: Stray): Problem | undefined {
  const member = root.members.find(registersComponents);
  if (!member) return undefined;
  return {
    at: member.at,
    message: `Claude Code does not read package.json, so ${quoted(member.key)} is ignored and registers nothing.`,
    help: 'put skills in `.claude/skills/<name>/SKILL.md`, or in `skills/` beside a `.claude-plugin/plugin.json`',
  };
}

const isOtherFormat = ({ root }: Stray): boolean =>
  !/claude|anthropic/.test(root.get('$schema').text ?? 'claude') ||
  OTHER_FORMATS_KEYS.some((key) => root.has(key));

function isMeantAsPlugin({ root, name, home, dir, source, has }: Stray, catalog: Catalog): boolean {
  const liesInPlugin = home !== undefined || holdsComponents(catalog, dir) || has('hooks/hooks.json');
  if (name !== 'plugin.json') return liesInPlugin && listsComponents(root);
  return liesInPlugin || (listsComponents(root) && /claude/i.test(source.text));
}

function manifestProblem(stray: Stray, catalog: Catalog): Problem | undefined {
  const { root, name, home, dir, inMetadataFolder, has } = stray;
  const isMarketplace = root.get('plugins').isArray;
  const place = `.claude-plugin/${isMarketplace ? 'marketplace' : 'plugin'}.json`;
  if (has(place) || !root.has('name') || isOtherFormat(stray)) return undefined;
  const isMeant = isMarketplace
    ? name === 'marketplace.json' && root.has('owner')
    : isMeantAsPlugin(stray, catalog);
  if (!inMetadataFolder && !isMeant) return undefined;
  // With an entry in a marketplace the plugin loads, and a root plugin.json is another client's.
  const losesNothing =
    home?.type === 'plugin' && !isMarketplace && !NEED_A_MANIFEST.some((key) => root.has(key));
  return {
    severity: inMetadataFolder ? 'error' : losesNothing ? 'info' : 'warning',
    message: unread(stray, isMarketplace ? 'the marketplace cannot be added' : 'this manifest is ignored'),
    help: `move it to \`${joinPath(dir, place)}\``,
  };
}

export const manifestMisplaced: Rule = {
  id: 'manifest-misplaced',
  severity: 'warning',
  summary:
    'A plugin or a marketplace is declared in a file that Claude Code does not read, such as a root plugin.json or package.json.',
  example: () => ({
    given: PLUGIN_AGENT,
    wrong: { 'plugin.json': '{ "name": "kit", "version": "1.0.0" }\n' },
    right: manifestWith('"version": "1.0.0"'),
  }),
  ...eachStray((stray, catalog) => {
    if (stray.name === 'package.json') return packageProblem(stray);
    return isNamedAsManifest(stray) ? manifestProblem(stray, catalog) : undefined;
  }),
};
