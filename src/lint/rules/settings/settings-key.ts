import { OTHER_SETTINGS } from '../../../claude/settings/keys';
import { schema as lenient } from '../../../claude/settings/lenient.schema.json';
import { schema } from '../../../claude/settings/settings.schema.json';
import type { Rule } from '../../rule';
import { ignoredKeys, type Folklore } from '../../json/ignored-keys';
import { permitting, settingsWith } from '../../json/samples';
import { keysOf } from '../../json/schema-faults';
import { inSettings } from '../../json/settings-file';

const PERMISSION_LOOKALIKES: Folklore = [
  [
    /^(allowed([_-]?(tools|commands))?|allow_?list|auto_?approve)$/i,
    'list the rules under `permissions.allow`',
  ],
  [
    /^((disallowed|denied|blocked)([_-]?(tools|commands))?|deny_?list|block)$/i,
    'list the rules under `permissions.deny`',
  ],
  [
    /^(mode|permission_?mode|bypassPermissions|dangerouslySkipPermissions)$/i,
    'set `permissions.defaultMode`',
  ],
];
const IN_PERMISSIONS: Folklore = [
  [/^(hooks|env|model|sandbox)$/, 'move it to the top level'],
  [
    /^(bash|read|edit|write|web_?fetch|web_?search)$/i,
    'list rules such as `Bash(npm test *)` under `allow`, `ask` or `deny`',
  ],
  ...PERMISSION_LOOKALIKES,
];
const AT_TOP: Folklore = [
  [
    /^(allow|deny|ask|defaultMode|additionalDirectories|disableBypassPermissionsMode)$/,
    'move it into `permissions`',
  ],
  ...PERMISSION_LOOKALIKES,
  [
    /^(ignorePatterns|ignore|excludePatterns)$/,
    'deny reading them, with rules such as `Read(./secrets/**)` in `permissions.deny`',
  ],
  [/^(customInstructions|systemPrompt|instructions)$/, 'put the text in CLAUDE.md'],
  [/^(plugins|installedPlugins)$/, 'write `"enabledPlugins": {"name@marketplace": true}`'],
  [/^marketplaces$/, 'declare them under `extraKnownMarketplaces`'],
  [/^(enabled|disabled)McpServers$/, 'use `enabledMcpjsonServers` or `disabledMcpjsonServers`'],
  [/^(mcp|mcp[_-]servers)$/, 'declare servers in `.mcp.json`'],
  [
    /^(skills|agents|commands)$/,
    'remove it: files in `.claude/skills/`, `.claude/agents/` and `.claude/commands/` are found by themselves',
  ],
  [/^(environment|envVars)$/, 'set variables under `env`'],
  [/^defaultModel$/, 'rename it to `model`'],
];

export const settingsKey: Rule = {
  id: 'settings-key',
  severity: 'warning',
  summary: 'A setting is misspelt, at the wrong level, or from a format that Claude Code does not have.',
  fixable: true,
  example: () => ({
    wrong: settingsWith('"allowedTools": ["Bash(npm test)"]'),
    right: permitting('allow', 'Bash(npm test)'),
  }),
  ...inSettings((root, { report }) => {
    const known = [...keysOf(schema), ...keysOf(lenient), ...OTHER_SETTINGS];
    ignoredKeys(root, known, AT_TOP, 'at the top level of settings').forEach(report);
    const permissionKeys = keysOf(schema, 'permissions');
    ignoredKeys(root.get('permissions'), permissionKeys, IN_PERMISSIONS, 'in `permissions`').forEach(report);
  }),
};
