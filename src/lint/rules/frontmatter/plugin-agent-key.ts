import { IGNORED_IN_PLUGIN_AGENTS } from '../../../claude/frontmatter/keys';
import { keyAt } from '../../markdown/fields';
import type { Rule } from '../../rule';
import { ABOUT_REVIEWS, agentText, PLUGIN } from '../../markdown/samples';

const PLUGIN_FILES = new Map([
  ['hooks', 'hooks/hooks.json'],
  ['mcpServers', '.mcp.json'],
]);

export const pluginAgentKey: Rule = {
  id: 'plugin-agent-key',
  severity: 'warning',
  summary:
    "A plugin's agent sets `permissionMode`, `mcpServers`, `hooks` or `initialPrompt`, which only other agents may.",
  example: () => ({
    given: PLUGIN,
    wrong: { 'agents/reviewer.md': agentText('name: reviewer', ABOUT_REVIEWS, 'permissionMode: plan') },
    right: { 'agents/reviewer.md': agentText('name: reviewer', ABOUT_REVIEWS, 'tools: Read, Grep') },
  }),
  markdown(entry, { report }) {
    if (entry.kind !== 'agent' || entry.home?.type !== 'plugin') return;
    for (const key of IGNORED_IN_PLUGIN_AGENTS.filter((each) => each in entry.frontmatter.data)) {
      const file = PLUGIN_FILES.get(key);
      report({
        at: keyAt(entry, key),
        severity: entry.frontmatter.data[key] === 'default' ? 'info' : undefined,
        message: `\`${key}\` is ignored in a plugin's agent.`,
        help: `${file ? `move it to the plugin's \`${file}\`` : 'remove the key'}, or keep the agent in \`.claude/agents/\``,
      });
    }
  },
};
