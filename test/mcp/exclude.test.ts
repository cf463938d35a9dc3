import { expect, test } from 'vitest';
import { mcpClient } from '../support/mcp';
import { markdown, project } from '../support/project';

test('match returns no excluded file, in any scope', async () => {
  const site = project({
    'fingerpost.toml': 'exclude = [".claude/skills/private/"]',
    '.claude/skills/private/SKILL.md': markdown('description: Prints crate stickers.'),
    '.claude/skills/labels/SKILL.md': markdown('description: Prints crate labels.'),
  });
  const client = await mcpClient(site);
  for (const scope of ['project', 'all']) {
    const { structuredContent } = await client.callTool({
      name: 'match',
      arguments: { query: 'crate stickers', scope },
    });
    expect(structuredContent.results.map(({ path }) => path)).toEqual(['.claude/skills/labels/SKILL.md']);
  }
});
