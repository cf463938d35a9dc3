import type { DataNode } from '../../../platform/data-node';
import { serverNamesOf } from '../../../catalog/declared/plugin-servers';
import type { Files, Problem, Rule } from '../../rule';
import { LINT, manifestWith } from '../../json/samples';
import { quoted } from '../../wording';
import { eachGroup } from '../../json/each-hook';

function matcherProblem(matcher: DataNode, plugin: string, servers: string[]): Problem | undefined {
  const { text = '' } = matcher;
  const server = servers.find((name) => text.includes(`mcp__${name}__`));
  if (server === undefined || text.includes('mcp__plugin_')) return undefined;
  return {
    at: matcher.at,
    message: `The matcher never matches the plugin's server ${quoted(server)}, whose tool names carry the plugin's name.`,
    help: `write ${quoted(`mcp__plugin_${plugin}_${server}__…`)}`,
  };
}

const hooksMatching = (matcher: string): Files => ({
  'hooks/hooks.json': `{ "hooks": { "PreToolUse": [{ "matcher": "${matcher}", "hooks": [{ ${LINT} }] }] } }\n`,
});

export const hookMcpName: Rule = {
  id: 'hook-mcp-name',
  severity: 'warning',
  summary: "A plugin's hook names the plugin's own MCP server without the plugin's prefix.",
  example: () => ({
    given: manifestWith('"mcpServers": { "tickets": { "command": "tickets" } }'),
    wrong: hooksMatching('mcp__tickets__.*'),
    right: hooksMatching('mcp__plugin_kit_tickets__.*'),
  }),
  ...eachGroup(({ group, origin }, { catalog, report }) => {
    const plugin = origin.manifest?.name;
    if (typeof plugin !== 'string') return;
    const servers = serverNamesOf(origin.dir ?? '', origin.manifest ?? {}, catalog.tree);
    const problem = matcherProblem(group.get('matcher'), plugin, servers);
    if (problem) report(problem);
    for (const server of group.get('hooks').items.map((handler) => handler.get('server'))) {
      if (server.text === undefined || !servers.includes(server.text)) continue;
      report({
        at: server.at,
        message: `The plugin's server is not connected under its bare name ${quoted(server.text)}, so the hook fails.`,
        help: `write the scoped name, ${quoted(`plugin:${plugin}:${server.text}`)}`,
      });
    }
  }),
};
