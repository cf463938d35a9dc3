import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from '../../../catalog/catalog';
import { HOOK_EVENTS } from '../../../claude/hooks/events';
import { joinPath } from '../../../claude/layout';
import { PLUGIN_SETTINGS } from '../../../claude/settings/keys';
import { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { whereServersBelong } from '../../json/each-server';
import { eachStray, isNamedAsManifest, unread, type Stray } from '../../json/stray';
import { listed } from '../../wording';

const SETTINGS_KEYS = ['permissions', 'hooks', 'env', 'statusLine', 'enabledPlugins', 'allow', 'deny'];
const OTHER_TOOLS = ['.codex-plugin', '.cursor-plugin', '.plugin', '.github/plugin', 'gemini-extension.json'];

const settingsIn = ({ root }: Stray): string[] => SETTINGS_KEYS.filter((key) => root.has(key));
const hasServers = ({ root }: Stray): boolean => root.get('mcpServers').members.length > 0;
const hasLanguageServers = ({ root }: Stray): boolean =>
  root.members.some((server) => server.has('extensionToLanguage'));
const hasEvents = ({ root }: Stray): boolean =>
  [...root.members, ...root.get('hooks').members].some(({ key }) => HOOK_EVENTS.has(key));

/** Whether a file that the client does read has the same hooks or servers, so that nothing is lost. */
function isCopy({ root, dir, inClaudeFolder }: Stray, { tree }: Catalog): boolean {
  const places = {
    hooks: inClaudeFolder ? '.claude/settings.json' : 'hooks/hooks.json',
    mcpServers: '.mcp.json',
  };
  return Object.entries(places).some(([key, place]) => {
    const read = DataNode.of(tree.json(joinPath(dir, place))).get(key);
    return root.has(key) && isDeepStrictEqual(root.get(key).value, read.value);
  });
}

/** A warning, as such a file is also what `--mcp-config` takes. */
const unreadServers = (stray: Stray): Problem => ({
  severity: 'warning',
  message: unread(stray, 'its MCP servers are ignored'),
  help: whereServersBelong(stray.home),
});

/** A warning, as such a file is also what `--settings` takes. */
const unreadSettings = (stray: Stray): Problem => ({
  severity: 'warning',
  message: unread(stray, 'its settings are ignored'),
  help: `move them to \`.claude/settings${stray.name.includes('local') ? '.local' : ''}.json\``,
});

function claudeFolderProblem(stray: Stray, catalog: Catalog): Problem | undefined {
  const { root, name, dir } = stray;
  const isClientState = name === '.claude.json';
  const pluginAround = catalog.homeOf(joinPath(dir, '.claude'));
  if (isClientState || JSON.stringify(pluginAround?.manifest ?? {}).includes(name)) return undefined;
  if (hasServers(stray) || (name.includes('mcp') && root.has('servers'))) return unreadServers(stray);
  if (hasLanguageServers(stray))
    return {
      message: unread(stray, 'its language servers never start: only a plugin can have any'),
      help: "move it to `.lsp.json` in a plugin's root",
    };
  if (name === 'hooks.json' && root.members.length > 0)
    return {
      message: unread(stray, 'its hooks never run: only a plugin has a hooks file'),
      help: 'move them under the `hooks` key of `.claude/settings.json`',
    };
  return settingsIn(stray).length > 0 ? unreadSettings(stray) : undefined;
}

function pluginProblem(stray: Stray): Problem | undefined {
  const { root, name, home, inMetadataFolder, has } = stray;
  // Beside a file that the client does read, this one is probably for another tool.
  const lacks = (place: string, key: string): boolean =>
    inMetadataFolder || !(has(place) || home?.manifest[key] !== undefined || OTHER_TOOLS.some(has));
  if (name.endsWith('hooks.json') && hasEvents(stray) && lacks('hooks/hooks.json', 'hooks'))
    return {
      // Beside the file that is read, this one may be an older copy.
      severity: has('hooks/hooks.json') ? 'warning' : 'error',
      message: unread(stray, 'its hooks never run'),
      help: "move it to `hooks/hooks.json` in the plugin's root",
    };
  if (name.includes('mcp') && (hasServers(stray) || inMetadataFolder) && lacks('.mcp.json', 'mcpServers'))
    return {
      message: unread(stray, 'its MCP servers are ignored'),
      help: "move it to `.mcp.json` in the plugin's root",
    };
  if (hasLanguageServers(stray) && lacks('.lsp.json', 'lspServers'))
    return {
      message: unread(stray, 'its language servers never start'),
      help: "move it to `.lsp.json` in the plugin's root",
    };
  if (name === 'monitors.json' && root.items[0]?.has('command') && !has('monitors/monitors.json'))
    return {
      message: unread(stray, 'its monitors never start'),
      help: "move it to `monitors/monitors.json` in the plugin's root",
    };
  const dropped =
    name === 'settings.json'
      ? settingsIn(stray).filter((key) => key !== 'hooks' || !has('hooks/hooks.json'))
      : [];
  if (dropped[0] === undefined) return undefined;
  return {
    at: root.get(dropped[0]).at,
    severity: 'warning',
    message: `A plugin's settings.json supports only ${listed(PLUGIN_SETTINGS, 'and')}, so Claude Code ignores ${listed(dropped, 'and')}.`,
    help: "put hooks in `hooks/hooks.json`, and other settings in the project's `.claude/settings.json`",
  };
}

function projectProblem(stray: Stray): Problem | undefined {
  const { name, has } = stray;
  const namesClaude = name.includes('claude');
  const usesClaude = namesClaude || has('.claude') || has('CLAUDE.md');
  if (usesClaude && hasServers(stray) && !has('.mcp.json')) return unreadServers(stray);
  return namesClaude && settingsIn(stray).length > 0 ? unreadSettings(stray) : undefined;
}

const HOOKS = '{ "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "npm test" }] }] } }\n';

export const jsonMisplaced: Rule = {
  id: 'json-misplaced',
  severity: 'error',
  summary: 'Hooks, MCP servers or settings are in a file that Claude Code does not read.',
  example: () => ({ wrong: { '.claude/hooks.json': HOOKS }, right: { '.claude/settings.json': HOOKS } }),
  ...eachStray((stray, catalog) => {
    if (isNamedAsManifest(stray) || isCopy(stray, catalog)) return undefined;
    if (stray.inClaudeFolder) return claudeFolderProblem(stray, catalog);
    return stray.home || stray.inMetadataFolder ? pluginProblem(stray) : projectProblem(stray);
  }),
};
