import { join } from 'node:path';
import { expect, test } from 'vitest';
import { savesPlainMarkdown } from '../../src/hooks/save-gate';
import { RULES } from '../../src/lint/rules';
import { RULES as FOR_MARKDOWN } from '../../src/lint/rules/markdown-only';
import { project } from '../support/project';

const PATH = '.claude/agents/a.md';
const agent = (more = '') => `---\nname: a\ndescription: Reviews code. Use after an edit.\n${more}---\nGo.\n`;
const HOOKED = agent('hooks:\n  PreToolUze: []\n');

test('the smaller bundle has every rule about Markdown, in order', () => {
  expect(FOR_MARKDOWN.map(({ id }) => id)).toEqual(RULES.filter((rule) => rule.markdown).map(({ id }) => id));
});

test.each([
  [{}, { content: agent() }, true],
  [{ [PATH]: agent() }, { new_string: 'Stop.' }, true],
  [{}, { content: HOOKED }, false],
  [{ [PATH]: agent() }, { new_string: '"mcpServers": []' }, false],
  [{ [PATH]: HOOKED }, { new_string: 'Stop.' }, false],
  [{}, { new_string: 'Stop.' }, false],
  [{}, { file_path: '.mcp.json', content: '{}' }, false],
])('it answers only where no hook or server can be declared: %#', (files, input, expected) => {
  const file_path = join(project(files).root, PATH);
  expect(savesPlainMarkdown({ tool_input: { file_path, ...input } })).toBe(expected);
});
