import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mcpClient } from '../support/mcp';
import { markdown, project, writeFiles } from '../support/project';

const SKILL = '.claude/skills/labels/SKILL.md';
const AGENT = markdown('name: reviewer\ndescription: Reviews SQL migrations.\nallowed-tools: Read');

async function connect() {
  const site = project({
    [SKILL]: markdown('description: Prints crate stickers.'),
    '.claude/agents/reviewer.md': AGENT,
  });
  const client = await mcpClient(site);
  const call = (name, args = {}) => client.callTool({ name, arguments: args });
  return { site, client, call, data: async (name, args) => (await call(name, args)).structuredContent };
}

test('offers five read-only tools', async () => {
  const { tools } = await (await connect()).client.listTools();
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual(
    ['why', 'match', 'lint', 'budget', 'drift_report'].map((name) => [name, true]),
  );
});

test('match sees an edit at once', async () => {
  const { site, data } = await connect();
  expect((await data('match', { query: 'stickers' })).results).toMatchObject([{ path: SKILL }]);
  site.write({ [SKILL]: markdown('description: Prints crate barcodes.') });
  expect((await data('match', { query: 'stickers' })).results).toEqual([]);
  expect((await data('match', { query: 'barcodes' })).results).toMatchObject([{ path: SKILL }]);
});

test('lint and budget answer as their commands do', async () => {
  const { site, data } = await connect();
  expect(await data('lint')).toMatchObject(site.run(['lint', '--format', 'json']).json);
  expect(await data('budget', { window: 200_000 })).toEqual(
    site.run(['budget', '--window', '200000', '--format', 'json']).json,
  );
});

test('arguments are checked against the schema', async () => {
  const { call } = await connect();
  for (const args of [{}, { query: 'a', limit: 0 }, { query: 'a', root: '/' }])
    expect((await call('match', args)).isError).toBe(true);
});

test('nothing outside the project is read', async () => {
  const { site, call } = await connect();
  writeFiles(site.home, {
    'other/agents/private.md': markdown('name: private\ndescription: Zebra ledger.\nallowed-tools: Read'),
  });
  symlinkSync(join(site.home, 'other'), join(site.root, 'link'));
  for (const path of ['../home/other', join(site.home, 'other/agents/private.md'), 'link']) {
    expect(await call('lint', { paths: [path] })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('leads outside') }],
    });
    expect(JSON.stringify(await call('drift_report', { agents: [path] }))).not.toContain('Zebra');
  }
});

test('the drift store is free between calls', async () => {
  const { site, data } = await connect();
  site.run(['drift', 'seed']);
  expect((await data('drift_report')).agents).toMatchObject([{ id: 'reviewer', verdict: 'NO_ANSWER' }]);
  expect(site.run(['drift', 'record', '--name', 'reviewer', '--capabilities', 'I review SQL.']).status).toBe(
    0,
  );
  expect((await data('drift_report')).agents).toMatchObject([{ verdict: 'NOT_ANALYSED' }]);
});
