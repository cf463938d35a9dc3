// The files in the examples of the JSON, manifest, hook, MCP and settings rules.
import type { Files } from '../rule';
import { ABOUT_REVIEWS, agentText } from '../markdown/samples';

export const settingsWith = (members: string): Files => ({ '.claude/settings.json': `{ ${members} }\n` });

export const permitting = (list: string, rule: string): Files =>
  settingsWith(`"permissions": { "${list}": ["${rule}"] }`);

export const manifestWith = (members: string): Files => ({
  '.claude-plugin/plugin.json': `{ "name": "kit", ${members} }\n`,
});

export const marketplaceWith = (entries: string, name = 'acme'): Files => ({
  '.claude-plugin/marketplace.json': `{\n  "name": "${name}",\n  "owner": { "name": "Acme" },\n  "plugins": [${entries}]\n}\n`,
});

export const LISTED_PLUGIN: Files = {
  'kit/.claude-plugin/plugin.json': '{ "name": "kit", "version": "1.1.0" }\n',
};

export const serverWith = (members: string): Files => ({
  '.mcp.json': `{ "mcpServers": { "tickets": { ${members} } } }\n`,
});

export const LINT = '"type": "command", "command": "npm run lint"';

export const hookWith = (handler: string, event = 'Stop', matcher?: string): Files => ({
  '.claude/settings.json': `{\n  "hooks": {\n    "${event}": [\n      { ${matcher ? `"matcher": "${matcher}", ` : ''}"hooks": [{ ${handler} }] }\n    ]\n  }\n}\n`,
});

export const running = (command: string): Files =>
  hookWith(`"type": "command", "command": ${JSON.stringify(command)}`);

export const SCRIPT: Files = { 'check.sh': '#!/bin/sh\nnpm run lint\n' };
export const RUNS_SCRIPT = running('"$CLAUDE_PROJECT_DIR"/check.sh');

export const styleWith = (line: string): Files => ({
  '.claude/output-styles/terse.md': `---\n${line}\n---\n\nAnswer in two sentences.\n`,
});

export const PLUGIN_AGENT: Files = { 'agents/reviewer.md': agentText('name: reviewer', ABOUT_REVIEWS) };
