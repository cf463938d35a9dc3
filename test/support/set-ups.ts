// Set-ups in which something does or does not reach Claude. The unit tests hold `why` to this table,
// and the end-to-end tests hold the table to the real client.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { markdown, project, writeFiles } from './project';

/** Whatever reaches Claude in a set-up carries this word. */
export const MARK = 'QUINCE';

export const skill = (more = '', about = `Prints ${MARK} labels.`) =>
  markdown(`description: ${about}\n${more}`.trim());
export const agent = (name = 'labels', more = '', about = `Prints ${MARK} labels.`) =>
  skill(`name: ${name}\n${more}`, about);
export const hooks = (handler = {}, event = 'SessionStart') => ({
  hooks: { [event]: [{ hooks: [{ type: 'command', command: `echo ${MARK}`, ...handler }] }] },
});

const SKILL = '.claude/skills/labels/SKILL.md';
const AGENT = '.claude/agents/labels.md';
const SETTINGS = '.claude/settings.json';
const LOCAL = '.claude/settings.local.json';
const POLICY = '/managed-settings.json';
const CLONE = '~/.claude/plugins/marketplaces/shed';
const COPY = '~/.claude/plugins/cache/shed/kit/1.0.0';
const SERVERS = { mcpServers: { scales: { command: 'false' } } };
const STYLE = { '.claude/output-styles/terse.md': markdown('name: Very terse', MARK) };
const STATE = '~/.claude/.claude.json';
const TRUSTED = { [STATE]: { projects: { '{{ROOT}}': { hasTrustDialogAccepted: true } } } };
const FORCED = (text) => ({ 'output-styles/loud.md': markdown('name: loud\nforce-for-plugin: true', text) });
const OTHER = skill('', 'Does something else.');

const deny = (rule) => ({ [SETTINGS]: { permissions: { deny: [rule] } } });
const inPlugin = (dir, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${dir}/${path}`, text]));

/** The plugin kit@shed, from a git marketplace. */
export function plugin({
  files = { 'skills/labels/SKILL.md': skill() },
  source = files,
  manifest = {},
  entry = {},
  install = {},
  enabled = { 'kit@shed': true },
} = {}) {
  const own = manifest && { '.claude-plugin/plugin.json': { name: 'kit', version: '1.0.0', ...manifest } };
  const installs = install && {
    'kit@shed': [{ scope: 'user', installPath: COPY.replace('~', '{{HOME}}'), version: '1.0.0', ...install }],
  };
  const origin = { source: 'git', url: 'http://127.0.0.1:1/shed.git' };
  return {
    ...inPlugin(`${CLONE}/kit`, { ...own, ...source }),
    ...(install && inPlugin(COPY, { ...own, ...files })),
    [`${CLONE}/.claude-plugin/marketplace.json`]: {
      name: 'shed',
      owner: { name: 'Shed' },
      plugins: [{ name: 'kit', source: './kit', ...entry }],
    },
    '~/.claude/plugins/known_marketplaces.json': {
      shed: {
        source: origin,
        installLocation: CLONE.replace('~', '{{HOME}}'),
        lastUpdated: '2026-09-01T08:00:00.000Z',
      },
    },
    '~/.claude/plugins/installed_plugins.json': { version: 2, plugins: installs || {} },
    [`~/${SETTINGS}`]: { enabledPlugins: enabled },
  };
}

/** Personal skills that fill the listing of a 200k window. */
const CHORES = Object.fromEntries(
  Array.from({ length: 20 }, (_, n) => [
    `~/.claude/skills/chore-${n}/SKILL.md`,
    skill('', 'Chores. '.repeat(30)),
  ]),
);
export const CROWDED = { ...CHORES, [SKILL]: skill('', `Prints ${MARK} labels. `.repeat(20)) };

const AMONG_SKILLS = inPlugin('.claude/skills/kit', {
  '.claude-plugin/plugin.json': { name: 'kit' },
  'skills/labels/SKILL.md': skill(),
});

const RUNS_SCRIPT = { 'hooks/hooks.json': hooks({ command: 'sh "${CLAUDE_PLUGIN_ROOT}/greet.sh"' }) };
const MEMORY = (more) => ({
  '~/notes/MEMORY.md': MARK,
  [`~/${SETTINGS}`]: { autoMemoryDirectory: '~/notes', ...more },
});
const WORKTREE = { worktree: true, cwd: '../second' };

/** Each is: what is set up, what is asked for, the reason that `why` gives (none if it works), files, and the rest. */
export const SET_UPS = [
  ['a sound skill', 'labels', undefined, { [SKILL]: skill() }],
  [
    'a skill for the user alone',
    'labels',
    'disable-model-invocation',
    { [SKILL]: skill('disable-model-invocation: true') },
  ],
  ['a skill that waits for a path', 'labels', 'paths', { [SKILL]: skill('paths: "*.sql"') }],
  [
    'a skill whose frontmatter is lost',
    'labels',
    'frontmatter-malformed',
    { [SKILL]: skill('', `"Prints" ${MARK} "x`) },
  ],
  [
    'a skill two folders down',
    'labels',
    'skill-nested',
    { '~/.claude/skills/shed/labels/SKILL.md': skill() },
  ],
  ['a skill that is a loose file', 'labels', 'skill-flat-file', { '.claude/skills/labels.md': skill() }],
  [
    'a skill in a misnamed folder',
    'labels',
    'component-misplaced',
    { '~/.claude/skill/labels/SKILL.md': skill() },
  ],
  ['a skill that is still zipped', 'labels', 'misplaced', { '~/.claude/skills/labels.zip': 'PK' }],
  ['a skill in .agents', 'labels', 'other-tool', { '.agents/skills/labels/SKILL.md': skill() }],
  ['a skill in ~/.agents', 'labels', 'other-tool', { '~/.agents/skills/labels/SKILL.md': skill() }],
  [
    'a skill linked from .agents',
    'labels',
    undefined,
    { '.agents/skills/labels/SKILL.md': skill() },
    { links: { '.claude/skills': '../.agents/skills' } },
  ],
  ['a link to nothing', 'labels', 'broken-link', {}, { links: { '~/.claude/skills/labels': '../gone' } }],
  [
    'a .claude that links out',
    'labels',
    undefined,
    { '~/shared/agents/x.md': agent() },
    { links: { '.claude': '{{HOME}}/shared' } },
  ],
  ["a package's skill, from the root", 'labels', 'subfolder', { [`api/${SKILL}`]: skill() }],
  ["the root's skill, from a package", 'labels', undefined, { [SKILL]: skill() }, { cwd: 'api' }],
  [
    'a skill above a folder without git',
    'labels',
    undefined,
    { [SKILL]: skill() },
    { cwd: 'api', git: false },
  ],
  ["the main checkout's skill", 'labels', undefined, { [SKILL]: skill(), '.gitignore': '.claude' }, WORKTREE],
  [
    'the same, beside skills of its own',
    'labels',
    'worktree',
    { [SKILL]: skill(), '.claude/skills/x/SKILL.md': OTHER, '.gitignore': 'labels' },
    WORKTREE,
  ],
  ['a personal namesake', 'labels', 'shadowed', { [SKILL]: skill(), [`~/${SKILL}`]: OTHER }],
  [
    "an organisation's namesake",
    'labels',
    'shadowed',
    { [AGENT]: agent(), [`/${AGENT}`]: agent('labels', '', 'Other.') },
  ],
  [
    'an override',
    'labels',
    'override',
    { [SKILL]: skill(), [LOCAL]: { skillOverrides: { labels: 'off' } } },
    { cwd: 'api' },
  ],
  [
    'an override in a refused file',
    'labels',
    undefined,
    { [SKILL]: skill(), [SETTINGS]: { skillOverrides: { labels: 'off' }, model: 4 } },
  ],
  ['a deny rule for a prefix', 'labels', 'denied', { [SKILL]: skill(), ...deny('Skill(lab:*)') }],
  ['a deny rule that misses', 'labels', undefined, { [SKILL]: skill(), ...deny('Skill(lab*)') }],
  ['a denied agent', 'labels', 'denied', { [AGENT]: agent(), ...deny('Task(labels)') }],
  [
    'a main agent without the tool',
    'labels',
    'main-agent',
    {
      [SKILL]: skill(),
      '.claude/agents/boss.md': agent('boss', 'tools: Read', 'Leads.'),
      [SETTINGS]: { agent: 'boss' },
    },
  ],
  [
    'a policy of plugins only',
    'labels',
    'policy',
    { [SKILL]: skill(), '/managed-settings.d/1.json': { strictPluginOnlyCustomization: ['skills'] } },
  ],
  ['safe mode', 'labels', 'bare-mode', { [SKILL]: skill() }, { env: { CLAUDE_CODE_SAFE_MODE: '1' } }],
  ['a skill above the git root', 'labels', 'other-folder', { [`../${SKILL}`]: skill() }],
  [
    'a link that git wrote as text',
    'labels',
    'link-as-text',
    { 'lib/labels/SKILL.md': skill(), '.claude/skills/labels': '../../lib/labels' },
  ],
  ['a broken link to all skills', 'labels', 'broken-link', {}, { links: { '~/.claude/skills': 'gone' } }],
  [
    "a plugin's main agent without the tool",
    'labels',
    'main-agent',
    {
      [SKILL]: skill(),
      ...plugin({
        files: {
          'settings.json': { agent: 'boss' },
          'agents/boss.md': agent('boss', 'tools: Read', 'Leads.'),
        },
      }),
    },
  ],
  [
    'a workflow that gets no room',
    'labels',
    'budget',
    {
      ...CHORES,
      '.claude/workflows/a.js': `export const meta = { name: 'labels', description: '${`${MARK} `.repeat(60)}' }\n`,
      [SETTINGS]: { model: 'claude-sonnet-4-5' },
    },
  ],
  ['a full listing on a large window', 'labels', undefined, CROWDED],
  [
    'a pinned alias',
    'labels',
    'budget',
    {
      ...CROWDED,
      [SETTINGS]: { model: 'sonnet', env: { ANTHROPIC_DEFAULT_SONNET_MODEL: 'claude-sonnet-4-5' } },
    },
  ],
  [
    'a pinned default',
    'labels',
    'budget',
    CROWDED,
    { env: { ANTHROPIC_DEFAULT_MODEL: 'claude-sonnet-4-5' } },
  ],

  ['a sound plugin', 'kit:labels', undefined, plugin()],
  ['a plugin that is not enabled', 'kit:labels', 'plugin-not-enabled', plugin({ enabled: {} })],
  [
    'a plugin that the project turns off',
    'kit:labels',
    'plugin-disabled',
    { ...plugin(), [LOCAL]: { enabledPlugins: { 'kit@shed': false } } },
  ],
  ['a plugin that is not installed', 'kit:labels', 'plugin-not-installed', plugin({ install: false })],
  [
    'a plugin of another project',
    'kit:labels',
    'plugin-other-project',
    {
      ...plugin({ install: { scope: 'project', projectPath: '/elsewhere' }, enabled: {} }),
      [SETTINGS]: { enabledPlugins: { 'kit@shed': true } },
    },
  ],
  [
    "the main checkout's plugin",
    'kit:labels',
    undefined,
    plugin({ install: { scope: 'project', projectPath: '{{ROOT}}' } }),
    WORKTREE,
  ],
  [
    'a plugin enabled at the root, from a package',
    'kit:labels',
    'started-below',
    { ...plugin({ enabled: {} }), [SETTINGS]: { enabledPlugins: { 'kit@shed': true } } },
    { cwd: 'api' },
  ],
  [
    'a plugin that its marketplace dropped',
    'kit:labels',
    'plugin-not-in-marketplace',
    plugin({ entry: { name: 'other' } }),
  ],
  [
    'a barred marketplace',
    'kit:labels',
    'plugin-marketplace-barred',
    { ...plugin(), [POLICY]: { strictKnownMarketplaces: [] } },
  ],
  [
    'a missing dependency',
    'kit:labels',
    'plugin-dependency',
    plugin({ manifest: { dependencies: ['base'] } }),
  ],
  ['a refused manifest', 'kit:labels', 'manifest-path', plugin({ manifest: { agents: 'agents' } })],
  [
    'a plugin that is only an entry',
    'kit:labels',
    undefined,
    plugin({
      manifest: false,
      files: { 'x/labels/SKILL.md': skill() },
      entry: { strict: false, skills: ['./x/labels'] },
    }),
  ],
  [
    'a skill added under the same version',
    'kit:labels',
    'plugin-stale',
    plugin({ files: {}, source: { 'skills/labels/SKILL.md': skill() } }),
  ],
  [
    'a skill changed under the same version',
    'kit:labels',
    'plugin-stale',
    plugin({ files: { 'skills/labels/SKILL.md': OTHER }, source: { 'skills/labels/SKILL.md': skill() } }),
  ],
  [
    "a plugin's workflow",
    'kit:labels',
    undefined,
    plugin({
      files: { 'workflows/a.js': `export const meta = { name: 'labels', description: '${MARK}' }\n` },
    }),
  ],
  [
    'a marketplace that does not parse',
    'kit:labels',
    'plugin-marketplace-unread',
    { ...plugin(), [`${CLONE}/.claude-plugin/marketplace.json`]: '{,' },
  ],
  [
    'a plugin installed under another home',
    'kit:labels',
    undefined,
    plugin({ install: { installPath: COPY.replace('~', '/Users/me') } }),
  ],
  [
    'a plugin copied in by hand',
    'kit:labels',
    'plugin-copied',
    inPlugin('~/.claude/plugins/kit', {
      '.claude-plugin/plugin.json': { name: 'kit' },
      'skills/labels/SKILL.md': skill(),
    }),
  ],
  ["a plugin among a trusted project's skills", 'kit:labels', undefined, { ...AMONG_SKILLS, ...TRUSTED }],
  ['the same, before it is trusted', 'kit:labels', 'plugin-untrusted', AMONG_SKILLS],
  [
    'an agent that the manifest leaves out',
    'labels',
    'left-out',
    plugin({ files: { 'agents/labels.md': agent() }, manifest: { agents: [] } }),
  ],
  ["a plugin's CLAUDE.md", 'CLAUDE.md', 'left-out', plugin({ files: { 'CLAUDE.md': MARK } })],
  [
    'a hook added under the same version',
    'SessionStart',
    'plugin-stale',
    plugin({ files: {}, source: { 'hooks/hooks.json': hooks() } }),
  ],
  [
    "a hook's script changed under the same version",
    'SessionStart',
    'plugin-stale',
    plugin({
      files: { ...RUNS_SCRIPT, 'greet.sh': 'true' },
      source: { ...RUNS_SCRIPT, 'greet.sh': `echo ${MARK}` },
    }),
  ],
  [
    "a plugin's events without their wrapper",
    'SessionStart',
    'hook-shape',
    plugin({ files: { 'hooks/hooks.json': hooks().hooks } }),
  ],
  [
    'a hook that needs an option',
    'SessionStart',
    'variable-unset',
    plugin({
      files: { 'hooks/hooks.json': hooks({ command: 'echo', args: [MARK, '${user_config.size}'] }) },
      manifest: {
        userConfig: { size: { type: 'string', title: 'Size', description: 'Size', default: 'A5' } },
      },
    }),
  ],

  ['a sound hook', 'SessionStart', undefined, { [SETTINGS]: hooks() }],
  [
    "the root's hook, from a package",
    'SessionStart',
    'started-below',
    { [SETTINGS]: hooks() },
    { cwd: 'api' },
  ],
  ['a local hook, from a package', 'SessionStart', undefined, { [LOCAL]: hooks() }, { cwd: 'api' }],
  ["a package's hook, from the root", 'SessionStart', 'other-folder', { [`api/${SETTINGS}`]: hooks() }],
  [
    'hooks turned off',
    'SessionStart',
    'disabled',
    { [SETTINGS]: hooks(), [`~/${SETTINGS}`]: { disableAllHooks: true } },
  ],
  [
    "the organisation's hook, with hooks turned off",
    'SessionStart',
    undefined,
    { [POLICY]: hooks(), [SETTINGS]: { disableAllHooks: true } },
  ],
  [
    'managed hooks only',
    'SessionStart',
    'policy',
    { ...plugin({ files: { 'hooks/hooks.json': hooks() } }), [POLICY]: { allowManagedHooksOnly: true } },
  ],
  [
    'a hook beside a malformed guard',
    'SessionStart',
    'hook-shape',
    { [SETTINGS]: { hooks: { ...hooks().hooks, PreToolUse: [{ command: 'true' }] } } },
  ],
  [
    'settings that do not parse',
    'SessionStart',
    'json-syntax',
    { [`~/${SETTINGS}`]: `${JSON.stringify(hooks())},` },
  ],
  ['a hooks file of its own', 'SessionStart', 'json-misplaced', { '.claude/hooks.json': hooks() }],
  ['a misspelt event', 'SessionStart', 'hook-event', { [SETTINGS]: hooks({}, 'sessionStart') }],
  [
    'a missing script',
    'SessionStart',
    'launch-script-missing',
    { [`~/${SETTINGS}`]: hooks({ command: '~/bin/greet.sh' }) },
  ],
  [
    'a missing program',
    'SessionStart',
    'program-missing',
    { [SETTINGS]: hooks({ command: `no-such-tool ${MARK}` }) },
  ],
  [
    'hooks that the project turns back on',
    'SessionStart',
    'disabled',
    { [SETTINGS]: { ...hooks(), disableAllHooks: false }, [`~/${SETTINGS}`]: { disableAllHooks: true } },
  ],
  [
    'hooks that the local settings turn back on',
    'SessionStart',
    undefined,
    { [LOCAL]: { ...hooks(), disableAllHooks: false }, [`~/${SETTINGS}`]: { disableAllHooks: true } },
  ],
  [
    'a hook under the first of two equal keys',
    'SessionStart',
    'json-duplicate-key',
    { [SETTINGS]: JSON.stringify(hooks()).replace(/}$/, ',"hooks":{}}') },
  ],
  ["a hook in the client's state", 'SessionStart', 'other-file', { [STATE]: hooks() }],

  ['a sound server', 'scales', undefined, { '.mcp.json': SERVERS }, { cwd: 'api' }],
  [
    'a declined server',
    'scales',
    'disabled',
    { '.mcp.json': SERVERS, [LOCAL]: { disabledMcpjsonServers: ['scales'] } },
  ],
  [
    'a server off the allowed list',
    'scales',
    'policy',
    { '.mcp.json': SERVERS, [POLICY]: { allowedMcpServers: [] } },
  ],
  ['a server in the settings', 'scales', 'mcp-in-settings', { [`~/${SETTINGS}`]: SERVERS }],
  [
    'a server of another project',
    'scales',
    'other-project',
    { '~/.claude/.claude.json': { projects: { '/elsewhere': SERVERS } } },
  ],
  ["another tool's server", 'scales', 'other-file', { '.vscode/mcp.json': { servers: SERVERS.mcpServers } }],
  [
    "servers under another tool's key",
    'scales',
    'mcp-shape',
    { '.mcp.json': { servers: SERVERS.mcpServers } },
  ],
  [
    'a personal server with no type',
    'scales',
    'mcp-shape',
    { [STATE]: { mcpServers: { scales: { url: 'http://127.0.0.1:1/' } } } },
  ],

  ['AGENTS.md beside an empty CLAUDE.md', 'AGENTS.md', undefined, { 'AGENTS.md': MARK, 'CLAUDE.md': '' }],
  [
    "the root's import, from a package",
    'team.md',
    'external',
    { 'team.md': MARK, 'CLAUDE.md': '@team.md' },
    { cwd: 'api' },
  ],
  [
    'a fifth import in a row',
    'e.md',
    'import-depth',
    {
      'CLAUDE.md': '@a.md',
      'a.md': '@b.md',
      'b.md': '@c.md',
      'c.md': '@d.md',
      'd.md': '@e.md',
      'e.md': MARK,
    },
  ],
  ['a personal CLAUDE.local.md', 'CLAUDE.local.md', 'other-folder', { '~/.claude/CLAUDE.local.md': MARK }],
  [
    "the main checkout's local memory",
    'CLAUDE.local.md',
    'worktree',
    { 'CLAUDE.local.md': MARK, '.gitignore': '*.md' },
    WORKTREE,
  ],
  [
    "the main checkout's server",
    'scales',
    'worktree',
    { '.mcp.json': SERVERS, '.gitignore': '.mcp.json' },
    WORKTREE,
  ],
  ['auto memory', 'MEMORY.md', undefined, MEMORY()],
  ['auto memory turned off', 'MEMORY.md', 'disabled', MEMORY({ autoMemoryEnabled: false })],
  ['AGENTS.md alone', 'AGENTS.md', undefined, { 'AGENTS.md': MARK }],
  [
    'AGENTS.md beside a local CLAUDE.md',
    'AGENTS.md',
    'shadowed',
    { 'AGENTS.md': MARK, 'CLAUDE.local.md': 'Hello.' },
  ],
  ['AGENTS.md, imported', 'AGENTS.md', undefined, { 'AGENTS.md': MARK, 'CLAUDE.md': '@AGENTS.md' }],
  ['an import from outside', 'team.md', 'external', { '~/team.md': MARK, 'CLAUDE.md': '@~/team.md' }],
  [
    'an excluded rule',
    'sql',
    'excluded',
    { '.claude/rules/sql.md': MARK, [SETTINGS]: { claudeMdExcludes: ['**/rules/**'] } },
  ],
  [
    'a rule linked from outside',
    'sql',
    'external',
    { '~/sql.md': MARK },
    { links: { '.claude/rules/sql.md': '{{HOME}}/sql.md' } },
  ],
  [
    'rules linked from outside',
    'sql',
    'external',
    { '~/rules/sql.md': MARK },
    { links: { '.claude/rules': '{{HOME}}/rules' } },
  ],
  ['a chosen style', 'terse', undefined, { ...STYLE, [SETTINGS]: { outputStyle: 'Very terse' } }],
  [
    'a style chosen by its file name',
    'terse',
    'not-selected',
    { ...STYLE, [SETTINGS]: { outputStyle: 'terse' } },
  ],
  ["a plugin's forced style", 'loud', undefined, plugin({ files: FORCED(MARK) })],
  [
    'a chosen style beside a forced one',
    'terse',
    'shadowed',
    { ...plugin({ files: FORCED('Shout.') }), ...STYLE, [SETTINGS]: { outputStyle: 'Very terse' } },
  ],
].map(([about, name, reason, files, rest]) => ({ about, name, reason, files, ...rest }));

/** Paths that start with `~/` lie in the home, and with `/` in the folder for managed settings. */
export function layOut({ files = {}, links = {}, cwd = '.', worktree = false, git = true }) {
  const made = project();
  const { root, home } = made;
  const [base, etc] = [dirname(root), join(dirname(root), 'etc')];
  const filled = (text) => text.replaceAll('{{HOME}}', home).replaceAll('{{ROOT}}', root);
  const placeOf = (path) =>
    path.replace(
      /^(~\/|\/)?/,
      (start) => ({ '~/': 'home/', '/': 'etc/claude-code/', '': 'project/' })[start],
    );
  for (const [path, content] of Object.entries(files))
    writeFiles(base, {
      [placeOf(path)]: filled(typeof content === 'string' ? content : JSON.stringify(content)),
    });
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(base, placeOf(path))), { recursive: true });
    symlinkSync(filled(target), join(base, placeOf(path)));
  }
  made.git('init');
  if (worktree)
    for (const args of [
      ['add', '.'],
      ['commit', '--allow-empty', '-m', 'Start'],
      ['worktree', 'add', cwd],
    ])
      made.git(...args);
  if (!git) rmSync(join(root, '.git'), { recursive: true });
  mkdirSync(join(root, cwd), { recursive: true });
  return { ...made, etc, cwd: join(root, cwd) };
}
