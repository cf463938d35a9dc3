import { DataNode } from '../../../platform/data-node';
import type { Rule } from '../../rule';
import { serverWith, settingsWith } from '../../json/samples';
import { whereServersBelong } from '../../json/each-server';

export const mcpInSettings: Rule = {
  id: 'mcp-in-settings',
  severity: 'error',
  summary: 'MCP servers are declared in a settings file, where Claude Code ignores them.',
  example: () => ({
    wrong: settingsWith('"mcpServers": { "tickets": { "command": "tickets" } }'),
    right: serverWith('"command": "tickets"'),
  }),
  json({ kind, home, json }, { report }) {
    const servers = DataNode.of(json).get('mcpServers');
    if (kind !== 'settings' || servers.members.length + servers.items.length === 0) return;
    report({
      at: servers.at,
      message: 'Claude Code ignores `mcpServers` in settings, so these servers never start.',
      help: whereServersBelong(home),
    });
  },
};
