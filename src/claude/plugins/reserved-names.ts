// The names that the client keeps for itself or for Anthropic.

const ANTHROPICS_MARKETPLACES = `agent-skills anthropic-agent-skills anthropic-marketplace
  anthropic-plugin-directory anthropic-plugins claude-code-marketplace claude-code-plugins claude-community
  claude-for-financial-services claude-for-legal claude-plugin-directory claude-plugins-community
  claude-plugins-official claude-tag-plugins financial-services-plugins first-party-plugins healthcare
  knowledge-work-plugins life-sciences`;

const REFUSED_MARKETPLACE =
  /^(inline|builtin|skills-dir|synced)$|^claudeai-|official[-_.]?(claude|anthropic)|(claude|anthropic)[-_.]?official|^(claude|anthropic)[-_.]?(marketplace|plugins)/i;

const RESERVED_PLUGIN =
  /^(claude|anthropics?)(-|$)|^cc-plugin-|(^|-)(official-(claude|anthropics?)|(claude|anthropics?)-official)(-|$)/i;

/** Such a marketplace can be added only from Anthropic's GitHub organization. */
export const isAnthropicsMarketplaceName = (name: string): boolean =>
  ANTHROPICS_MARKETPLACES.split(/\s+/).includes(name.toLowerCase());

/** Such a marketplace cannot be added from anywhere. */
export const isRefusedMarketplaceName = (name: string): boolean =>
  REFUSED_MARKETPLACE.test(name) && !isAnthropicsMarketplaceName(name);

/** `claude plugin validate` refuses such a plugin, although it installs and loads. */
export const isReservedPluginName = (name: string): boolean =>
  RESERVED_PLUGIN.test(name.replace(/[_.]/g, '-'));

/** A project's MCP server of such a name is skipped. A plugin's servers have a prefix, and so are safe. */
export const isReservedServerName = (name: string): boolean =>
  ['workspace', 'computer-use', 'claude-in-chrome'].includes(name);
