import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, markdown, project } from '../support/project';

test('match returns no excluded file, in any scope', async () => {
  const { root, env } = project({
    'fingerpost.toml': 'exclude = [".claude/skills/private/"]',
    '.claude/skills/private/SKILL.md': markdown('description: Prints crate stickers.'),
    '.claude/skills/labels/SKILL.md': markdown('description: Prints crate labels.'),
  });
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [BIN, 'mcp'], cwd: root, env }),
  );
  onTestFinished(() => client.close());
  for (const scope of ['project', 'all']) {
    const { structuredContent } = await client.callTool({
      name: 'match',
      arguments: { query: 'crate stickers', scope },
    });
    expect(structuredContent.results.map(({ path }) => path)).toEqual(['.claude/skills/labels/SKILL.md']);
  }
});
