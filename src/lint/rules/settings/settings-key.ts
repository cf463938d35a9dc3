import { isUsersFolder } from '../../../catalog/dotfiles';
import { OTHER_PERMISSION_KEYS, OTHER_SETTINGS, scopedSettings } from '../../../claude/settings/keys';
import { HOOK_EVENTS } from '../../../claude/hooks/events';
import { schema as lenient } from '../../../claude/settings/lenient.schema.json';
import { schema } from '../../../claude/settings/settings.schema.json';
import type { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { ignoredKeys, type Folklore } from '../../json/ignored-keys';
import { permitting, settingsWith } from '../../json/samples';
import { keysOf } from '../../json/schema-faults';
import { inSettings } from '../../json/settings-file';
import { listed } from '../../wording';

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
  [/^(environment|envVars|[A-Z]+(_[A-Z\d]+)+)$/, 'set variables under `env`'],
  [/^defaultModel$/, 'rename it to `model`'],
];

/** Notes for people, and the keys that other rules report. */
const isNote = ({ key }: DataNode): boolean =>
  !/^[a-z]/i.test(key) ||
  /^(name|description|version|comments?|notes?|mcpServers)$/.test(key) ||
  HOOK_EVENTS.has(key);

/** Keys that resemble nothing. They are one finding, as they mostly come from one guide. */
function inventedKeys(nodes: DataNode[], isUsers: boolean): Problem[] {
  const invented = nodes.filter((node) => !isNote(node));
  if (!invented[0]) return [];
  const [are, they] =
    invented.length > 1 ? ['are not settings', 'they have'] : ['is not a setting', 'it has'];
  return [
    {
      at: invented[0].at,
      // The client writes its newest settings to the user's own file.
      severity: isUsers ? 'info' : 'warning',
      message: `${listed(
        invented.map(({ label }) => label),
        'and',
      )} ${are} of Claude Code 2.1.353, so ${they} no effect there.`,
      help: 'remove what no script of yours or newer client reads; instructions belong in CLAUDE.md',
    },
  ];
}

export const settingsKey: Rule = {
  id: 'settings-key',
  severity: 'warning',
  summary: 'A setting is misspelt, at the wrong level, or one that Claude Code does not have.',
  fixable: true,
  example: () => ({
    wrong: settingsWith('"allowedTools": ["Bash(npm test)"]'),
    right: permitting('allow', 'Bash(npm test)'),
  }),
  ...inSettings((root, { catalog, report }, { home }) => {
    const known = [...keysOf(schema), ...keysOf(lenient), ...OTHER_SETTINGS, ...scopedSettings()];
    const permissions = root.get('permissions');
    const permissionKeys = [...keysOf(schema, 'permissions'), ...OTHER_PERMISSION_KEYS];
    const slips = [
      ...ignoredKeys(root, known, AT_TOP, 'at the top level of settings'),
      ...ignoredKeys(permissions, permissionKeys, IN_PERMISSIONS, 'in `permissions`'),
    ];
    const unknown = [
      ...root.members.filter(({ key }) => !known.includes(key)),
      ...permissions.members.filter(({ key }) => !permissionKeys.includes(key)),
    ].filter((node) => !slips.some(({ at }) => at === node.at));
    [...slips, ...inventedKeys(unknown, isUsersFolder(home, catalog.tree))].forEach(report);
  }),
};
