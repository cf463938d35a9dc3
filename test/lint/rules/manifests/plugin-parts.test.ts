import { test } from 'vitest';
import { expectClean, expectOne, plugin, server, settings } from '../../../support/config';
import { markdown } from '../../../support/project';

const GO = { command: 'gopls', extensionToLanguage: { '.go': 'go' } };
const TAIL = { name: 'log', command: 'tail -F a.log', description: 'The log' };
const lsp = (value) => plugin({}, { '.lsp.json': value });
const monitors = (value) => plugin({}, { 'monitors/monitors.json': value });
const META = "export const meta = { name: 'survey', description: 'Surveys', phases: [{ name: 'a' }] };\n";
const workflow = (text, path = 'a.js') => plugin({}, { [`workflows/${path}`]: text });
const styled = (outputStyle, frontmatter = 'name: Brief') => ({
  ...settings({ outputStyle }),
  '.claude/output-styles/more/terse.md': markdown(frontmatter),
});

test.each([
  [/error lsp-shape.*wrapped in `lspServers`/, lsp({ lspServers: { go: GO } })],
  [/error lsp-shape.*`extensionToLanguage` is missing/, lsp({ go: { command: 'gopls', languages: ['go'] } })],
  [/error lsp-shape.*without spaces/, lsp({ go: { ...GO, command: 'gopls serve' } })],
  [/error json-syntax.*language servers/, lsp('{"go": }')],
  [/error manifest-schema.*fails to load/, plugin({ lspServers: { go: { command: 'gopls' } } })],
  [/error json-misplaced.*`.lsp.json`/, plugin({}, { 'lsp.json': { go: GO } })],
  [/error json-misplaced.*only a plugin/, { '.claude/.lsp.json': { go: GO } }],
  [
    /error launch-script-missing.*language server/,
    lsp({ go: { ...GO, command: '${CLAUDE_PLUGIN_ROOT}/go.sh' } }),
  ],
  [/error monitor-shape.*array/, monitors({ monitors: [TAIL] })],
  [/error monitor-shape.*`interval`/, monitors([{ ...TAIL, interval: 5 }])],
  [/error monitor-shape.*on-skill-invoke/, monitors([{ ...TAIL, when: 'start' }])],
  [/error monitor-shape.*Two monitors/, monitors([TAIL, TAIL])],
  [/error monitor-shape.*user_config/, monitors([{ ...TAIL, command: 'tail ${user_config.log}' }])],
  [/error launch-script-missing.*monitor/, monitors([{ ...TAIL, command: '"${CLAUDE_PLUGIN_ROOT}/a.sh"' }])],
  [/error json-misplaced.*monitors never/, plugin({}, { 'monitors.json': [TAIL] })],
  [/workflow-unloaded.*first statement/, workflow(`const a = 1;\n${META}`)],
  [/workflow-unloaded.*only `.js`/, workflow(META, 'a.mjs')],
  [
    /workflow-unloaded.*`description`/,
    workflow("export const meta = { name: 'a', description: 'a' + 'b' };"),
  ],
  [/error settings-output-style.*write `Brief`/, styled('terse')],
  [/error settings-output-style.*write `Brief`/, styled('brief')],
  [/warning settings-output-style.*neither/, styled('Pirate')],
  [/output-style-key.*`keep-coding-instructions`/, styled('terse', 'keepCodingInstructions: true')],
  [
    /settings-key.*`context` and `permissions.network` are not/,
    settings({ context: {}, permissions: { network: 1 } }),
  ],
  [/settings-scope.*managed settings only/, settings({ lockedEffortLevel: 'low' })],
  [/launch-path-machine.*placeholder/, server({ command: 'node', args: ['/path/to/db/main.js'] })],
])('%s', expectOne);

test.each([
  ['language servers', lsp({ go: GO })],
  ['monitors', monitors([{ ...TAIL, when: 'on-skill-invoke:deploy' }])],
  ['a workflow', workflow(`// Surveys.\n${META}`)],
  ['a helper among workflows', workflow('export const a = 1;\n', 'lib.mjs')],
  ['a style by its name', styled('Brief')],
  ['a built-in style in lower case', styled('explanatory')],
  ["a plugin's style", styled('kit:terse')],
  ['notes and recent settings', settings({ $schema: 'a', description: 'a', autoDreamEnabled: true })],
  ["the user's own settings", { ...settings({ autoMode: {} }), '.zshrc': '', '.gitconfig': '' }],
])('accepts %s', expectClean);
