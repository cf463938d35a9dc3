import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { markdown } from '../support/project';
import { editor } from './support';

const AGENT = '.claude/agents/checker.md';
const agent = (line, body) => markdown(`name: checker\ndescription: Checks a change\n${line}`, body);

/** The buffer after each action that is offered at the mark, by title. */
async function outcomes(marked, path = AGENT) {
  const site = await editor();
  const actions = await site.at('codeAction', path, marked);
  const after = ({ edit }) => site.edited(path, edit.changes[site.uriOf(path)]);
  return {
    ...site,
    actions,
    texts: Object.fromEntries(actions.map((action) => [action.title, after(action)])),
  };
}

test('a safe fix comes first and is preferred', async () => {
  const { actions, texts } = await outcomes(agent('allowed-‸tools: Read'));
  expect(actions[0]).toMatchObject({
    title: expect.stringMatching(/^Fix: /),
    isPreferred: true,
    kind: 'quickfix',
  });
  expect(texts[actions[0].title]).toBe(agent('tools: Read'));
});

test('an unsafe fix says so, and is not preferred', async () => {
  const { actions, texts } = await outcomes(agent('permissionMode: ‸bypass-permissions'));
  expect(actions[0]).toMatchObject({ title: expect.stringMatching(/^Unsafe fix: /), isPreferred: false });
  expect(texts[actions[0].title]).toBe(agent('permissionMode: bypassPermissions'));
});

test.each([
  ['the frontmatter', agent('model: ‸sonet'), 2],
  ['the body', agent('model: opus', 'See [it](‸./gone.md).').replaceAll('\n', '\r\n'), 2],
  ['a table', agent('model: opus', '| a |\n|---|\n| [it](‸./gone.md) |'), 1],
  ['the first line', '‸---\nname: checker\ndescription: Checks a change\n', 1],
])('each suppression for %s silences the finding', async (_, marked, count) => {
  const { texts, type } = await outcomes(marked);
  const suppressed = Object.keys(texts).filter((title) => title.startsWith('Suppress'));
  expect(suppressed).toHaveLength(count);
  for (const title of suppressed) {
    expect(await type(AGENT, texts[title])).toEqual([]);
    expect(/(?<!\r)\n/.test(texts[title])).toBe(!marked.includes('\r'));
  }
});

test.each([undefined, 'exclude = []', 'exclude = []\n'])(
  'JSON is suppressed in the configuration %j',
  async (toml) => {
    const { at, edited, write, type } = await editor(toml ? { 'fingerpost.toml': toml } : {});
    const text = '{ "hooks": { "PreCommit": [] } }';
    const { edit } = (await at('codeAction', '.claude/settings.json', `‸${text}`)).at(-1);
    expect(edit.documentChanges).toHaveLength(toml ? 1 : 2);
    write({ 'fingerpost.toml': edited('', edit.documentChanges.at(-1).edits, toml ?? '') });
    expect(await type('.claude/settings.json', text)).toEqual([]);
    expect(await type('other/.claude/settings.json', text)).toHaveLength(1);
  },
);

test('makes a script executable, and no other file', async () => {
  const { at, client, root } = await editor({ 'run.sh': '#!/bin/sh\n', 'other.sh': '#!/bin/sh\n' });
  const hooks = { Stop: [{ hooks: [{ type: 'command', command: '"$CLAUDE_PROJECT_DIR"/run.sh' }] }] };
  const [{ command }] = await at('codeAction', '.claude/settings.json', `‸${JSON.stringify({ hooks })}`);
  await client.sendRequest('workspace/executeCommand', {
    ...command,
    arguments: [command.arguments[0], 'other.sh'],
  });
  await client.sendRequest('workspace/executeCommand', command);
  expect(['run.sh', 'other.sh'].map((name) => statSync(join(root, name)).mode & 0o100)).toEqual([0o100, 0]);
});
