// Runs the set-up in docs/editor.md in Neovim.
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { BIN, markdown, project, REPOSITORY, writeFiles } from '../support/project';

const AGENT = '.claude/agents/checker.md';
const SOUND = markdown('name: checker\ndescription: Checks a change');

const SCRIPT = `
local seen = {}
local function await(count)
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == count end), 'no answer')
end
local function ask(method, line, character)
  local at = { line = line, character = character }
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = at, range = { start = at, ['end'] = at }, context = { diagnostics = {} } }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 30000))
  return answer.result
end
vim.api.nvim_buf_set_lines(0, 3, 3, true, { 'allowed-tools: Read' })
await(1)
seen.diagnostic = vim.diagnostic.get(0)[1]
vim.lsp.util.apply_workspace_edit(ask('codeAction', 3, 0)[1].edit, 'utf-16')
await(0)
seen.fixed = vim.api.nvim_buf_get_lines(0, 3, 4, true)[1]
seen.completions = vim.tbl_map(function(item) return item.label end, ask('completion', 3, 8))
seen.hover = ask('hover', 2, 15).contents.value
io.stdout:write(vim.json.encode(seen))
vim.cmd('qall!')
`;

test('Neovim shows a finding in an unsaved buffer, fixes it, completes and hovers', async () => {
  const { root, home, env, read } = project({ [AGENT]: SOUND });
  const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync(join(REPOSITORY, 'docs/editor.md'), 'utf8'));
  writeFiles(home, { 'init.lua': setUp, 'script.lua': SCRIPT });
  const args = [
    '--headless',
    '-n',
    '-u',
    join(home, 'init.lua'),
    AGENT,
    '-S',
    join(home, 'script.lua'),
    '-c',
    'cquit',
  ];
  const { stdout } = await execa('nvim', args, {
    cwd: root,
    extendEnv: false,
    env: { ...env, PATH: [dirname(BIN), env.PATH].join(delimiter) },
    stdin: 'ignore',
  });
  expect(JSON.parse(stdout)).toMatchObject({
    diagnostic: { code: 'agent-tools-key', lnum: 3, source: 'fingerpost' },
    fixed: 'tools: Read',
    completions: expect.arrayContaining(['Grep']),
    hover: expect.stringContaining('Claude is shown this description'),
  });
  expect(read(AGENT)).toBe(SOUND);
});
