import { expect, test } from 'vitest';
import { markdown } from '../support/project';
import { editor } from './support';

const SKILL = '.claude/skills/ship/SKILL.md';
const BROKEN = markdown('description: Ships a release', '😀 See [the steps](steps.md).');
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

test.each([
  ['LF', BROKEN],
  ['CRLF and a byte-order mark', `\ufeff${BROKEN.replaceAll('\n', '\r\n')}`],
])('judges the unsaved buffer, with %s', async (_, text) => {
  const { type } = await editor({ [SKILL]: markdown('description: Ships a release') });
  const [diagnostic, ...others] = await type(SKILL, text);
  expect(others).toEqual([]);
  expect(diagnostic).toMatchObject({ code: 'unresolved-link-path', source: 'fingerpost' });
  expect(diagnostic.range).toMatchObject({
    start: { line: 4, character: 19 },
    end: { line: 4, character: 29 },
  });
  expect(await type(SKILL, markdown('description: Ships a release'))).toEqual([]);
});

test('says what `lint` says, by the same configuration and baseline', async () => {
  const { type, run } = await editor({
    [SKILL]: BROKEN,
    'fingerpost.toml': '[severity]\nunresolved-link-path = "error"',
  });
  const [{ message, help }] = run(['lint', '--format', 'json']).json.findings;
  expect(await type(SKILL, BROKEN)).toMatchObject([{ severity: 1, message: `${message}\nhelp: ${help}` }]);
  run(['lint', '--update-baseline']);
  expect(await type(SKILL, BROKEN)).toEqual([]);
});

test('a new, unsaved buffer mends the link in another', async () => {
  const { type, next } = await editor();
  expect(await type(SKILL, BROKEN)).toHaveLength(1);
  await type('.claude/skills/ship/steps.md', '# Steps\n');
  expect(await next(SKILL)).toEqual([]);
});

test('a closed buffer loses its diagnostics', async () => {
  const { type, next, client, uriOf } = await editor();
  await type(SKILL, BROKEN);
  client.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(SKILL) } });
  expect(await next(SKILL)).toEqual([]);
});

test.each([`ignored/${SKILL}`, `excluded/${SKILL}`, `node_modules/x/${SKILL}`, 'main.ts', 'data.json'])(
  'leaves %s alone',
  async (path) => {
    const { type, messages } = await editor({
      '.gitignore': 'ignored',
      'fingerpost.toml': 'exclude = ["excluded"]',
    });
    expect(await type(path, BROKEN)).toEqual([]);
    expect(await type(`other/${SKILL}`, BROKEN)).toHaveLength(1);
    expect(messages).toEqual([]);
  },
);

test('checks local settings, although git ignores them', async () => {
  const { type } = await editor({ '.gitignore': '*.local.json' });
  expect(codes(await type('.claude/settings.local.json', '{,}'))).toEqual(['json-syntax']);
});

test('tells of a broken configuration once, and goes on when it is mended', async () => {
  const { type, messages, write } = await editor({ 'fingerpost.toml': 'exclude = [' });
  expect(await type(SKILL, BROKEN)).toEqual([]);
  await type(SKILL, `${BROKEN}\n`);
  expect(messages).toEqual([expect.stringContaining('fingerpost.toml')]);
  write({ 'fingerpost.toml': '' });
  expect(await type(SKILL, BROKEN)).toHaveLength(1);
});

const framed = (body) => `Content-Length: ${body.length}\r\n\r\n${body}`;
test.each([
  framed('{not json'),
  framed('null'),
  framed('{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{}}'),
  framed('{"jsonrpc":"2.0","id":"x","method":"textDocument/hover"}'),
  framed(
    '{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:1","version":1,"text":""}}}',
  ),
  'Content-Type: none\r\n\r\n',
  'no header\r\n\r\n',
])('survives %j', async (bytes) => {
  const { type, toServer } = await editor();
  toServer.write(bytes);
  expect(await type(SKILL, BROKEN)).toHaveLength(1);
});

test('a plain document is checked once a saved file leads Claude to it', async () => {
  const { type, next, client, uriOf, write } = await editor({ 'docs/guide.md': '' });
  expect(await type('docs/guide.md', '[Steps](steps.md)')).toEqual([]);
  write({ 'CLAUDE.md': 'Read docs/guide.md first.' });
  client.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: uriOf('CLAUDE.md'), type: 1 }],
  });
  expect(codes(await next('docs/guide.md'))).toEqual(['unresolved-link-path']);
});
