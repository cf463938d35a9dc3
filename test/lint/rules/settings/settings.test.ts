import { test } from 'vitest';
import { expectClean, expectOne, settings } from '../../../support/config';

const allow = (...rules) => settings({ permissions: { allow: rules } });
const deny = (...rules) => settings({ permissions: { deny: rules } });

test.each([
  [
    /error settings-schema.*`enabledPlugins` is an array.*whole file/,
    settings({ enabledPlugins: ['kit@acme'] }),
  ],
  [/error settings-schema.*`permissions.allow` is a string/, settings({ permissions: { allow: 'Read' } })],
  [/error settings-schema.*`acceptEdits`/, settings({ permissions: { defaultMode: 'accept-edits' } })],
  [
    /error settings-schema.*so it is ignored/,
    settings({ extraKnownMarketplaces: { a: { source: 'github' } } }),
  ],
  [/settings-key.*`permissions.allow`/, settings({ allowedTools: [] })],
  [/settings-key.*into `permissions`/, settings({ defaultMode: 'plan' })],
  [/settings-key.*`permissions`/, settings({ permission: {} })],
  [/settings-scope.*managed/, settings({ strictKnownMarketplaces: [] })],
  [/settings-scope.*bypassPermissions/, settings({ permissions: { defaultMode: 'bypassPermissions' } })],
  [/settings-key.*`bash`/, settings({ permissions: { bash: true } })],
  [/permission-broad/, settings({ permissions: { additionalDirectories: ['~', '../docs'] } })],
  [/settings-plugin-id/, settings({ enabledPlugins: { kit: true } })],
  [/settings-env-variable/, settings({ env: { PATH: './bin:$PATH' } })],
  ...[
    'Bash(ls',
    'Bash()',
    'bash(ls)',
    'npm test',
    '*',
    'mcp__*',
    'mcp__db(query)',
    'WebFetch(example.com)',
    1,
  ].map((rule) => [/error permission-malformed/, allow(rule)]),
  ...[
    'Write(.env)',
    'Bash (rm *)',
    'Bash(git:* push)',
    'Read(/Users/sam/.ssh/**)',
    'Read($HOME/a)',
    'Read(*.{pem,key})',
    'WebFtech',
    'Bash(^rm .*)',
    'mcp__db__.*',
  ].map((rule) => [/warning permission-never-matches/, deny(rule)]),
  [/permission-shadowed/, settings({ permissions: { allow: ['Bash(git log:*)'], ask: ['Bash'] } })],
  ...['Bash', 'Bash(*)', 'Bash(sudo:*)', 'Bash(rm -rf *)', 'Edit(//**)'].map((rule) => [
    /warning permission-broad/,
    allow(rule),
  ]),
])('reports %s', expectOne);

test.each([
  [
    'common allow rules',
    allow(
      'Read',
      'WebSearch',
      'Bash(npm run test:*)',
      'Bash(git * main)',
      'Bash(node:*)',
      'Edit(/src/**)',
      'mcp__db',
      'mcp__db__*',
      'Skill(notes)',
      'WebFetch(domain:*.example.com)',
      'MultiEdit',
      'FutureTool',
    ),
  ],
  [
    'common deny rules',
    deny(
      '*',
      'mcp__*',
      'Read(./.env)',
      'Read(//etc/**)',
      'Bash(curl * | sh)',
      'Agent(model:opus)',
      'Edit(.env)',
      'Write(.env)',
    ),
  ],
  ["a project's own `var` folder", { ...deny('Edit(/var/**)'), 'var/cache.txt': '' }],
  [
    'a deny inside an allow',
    settings({ permissions: { allow: ['Bash(git *)'], deny: ['Bash(git push *)'] } }),
  ],
  [
    'notes, and values that the client converts',
    settings({ $schema: 'a', _comment: 'a', attribution: false, env: { MAX_THINKING_TOKENS: 10000 } }),
  ],
  [
    'a local key in local settings',
    { '.claude/settings.local.json': { skipDangerousModePermissionPrompt: true } },
  ],
])('accepts %s', expectClean);
