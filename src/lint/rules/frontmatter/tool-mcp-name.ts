import { isComponent } from '../../../catalog/kinds';
import { toolKeysOf } from '../../../claude/frontmatter/keys';
import { toolsIn } from '../../../claude/tools';
import { valueAt } from '../../markdown/fields';
import { serverNamesOf } from '../../../catalog/declared/plugin-servers';
import type { Files, Rule } from '../../rule';
import { ABOUT_REVIEWS, agentText, PLUGIN } from '../../markdown/samples';
import { quoted } from '../../wording';

const agentUsing = (tool: string): Files => ({
  'agents/reviewer.md': agentText('name: reviewer', ABOUT_REVIEWS, `tools: Read, ${tool}`),
});

export const toolMcpName: Rule = {
  id: 'tool-mcp-name',
  severity: 'warning',
  summary: "A list of tools in a plugin names the plugin's own MCP server without the plugin's prefix.",
  example: () => ({
    given: { ...PLUGIN, '.mcp.json': '{ "mcpServers": { "db": { "command": "db-server" } } }\n' },
    wrong: agentUsing('mcp__db__query'),
    right: agentUsing('mcp__plugin_kit_db__query'),
  }),
  markdown(entry, { catalog, report }) {
    const { kind, home, frontmatter } = entry;
    if (!isComponent(kind) || home?.type !== 'plugin') return;
    for (const key of toolKeysOf(kind).filter((each) => each in frontmatter.data)) {
      const tools = toolsIn(frontmatter.data[key]).filter((item) => item.startsWith('mcp__'));
      // With both spellings, the author provides for a server that users set up themselves.
      if (tools.length === 0 || tools.some((tool) => tool.startsWith('mcp__plugin_'))) continue;
      for (const server of new Set(serverNamesOf(home.dir, home.manifest, catalog.tree))) {
        const tool = tools.find((each) => each.split('__')[1] === server);
        if (tool === undefined) continue;
        report({
          at: valueAt(entry, key, tool),
          message: `${quoted(tool)} never matches the plugin's server ${quoted(server)}, whose tool names carry the plugin's name.`,
          help: `write ${quoted(tool.replace('mcp__', () => `mcp__plugin_${home.plugin ?? ''}_`))}`,
        });
      }
    }
  },
};
