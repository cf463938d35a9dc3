import { expect, test } from 'vitest';
import { keysOf } from '../../src/claude/frontmatter/keys';
import { meaningOf } from '../../src/claude/frontmatter/meanings';
import { skills } from '../session/support';
import { markdown } from '../support/project';
import { editor } from './support';

const SKILL = '.claude/skills/zip/SKILL.md';
const AGENT = '.claude/agents/checker.md';
const SETTINGS = '.claude/settings.json';

test.each([
  [SKILL, markdown('allow‸'), 'allowed-tools', markdown('allowed-tools: ')],
  [SKILL, markdown('mod‸l: opus'), 'model', markdown('model: opus')],
  [AGENT, '---\nname: a\n‸', 'tools', '---\nname: a\ntools: '],
  ['.claude/rules/a.md', markdown('pa‸'), 'paths', markdown('paths: ')],
  [AGENT, markdown('color: ‸'), 'cyan', markdown('color: cyan')],
  [AGENT, markdown('tools: Read, Gr‸'), 'Grep', markdown('tools: Read, Grep')],
  [AGENT, markdown('tools:\n  - ‸'), 'Grep', markdown('tools:\n  - Grep')],
  [SKILL, markdown('hooks:\n  Pre‸'), 'PreToolUse', markdown('hooks:\n  PreToolUse: ')],
  [
    SKILL,
    markdown('hooks:\n  PreToolUse:\n    - matcher: ‸'),
    'Bash',
    markdown('hooks:\n  PreToolUse:\n    - matcher: Bash'),
  ],
  [SETTINGS, '{"hooks": {"Sess‸"}}', 'SessionStart', '{"hooks": {"SessionStart"}}'],
  [SETTINGS, '{"hooks": {‸}}', 'Stop', '{"hooks": {"Stop"}}'],
  [
    SETTINGS,
    '{"hooks": {"PreCompact": [{"matcher": "‸"}]}}',
    'auto',
    '{"hooks": {"PreCompact": [{"matcher": "auto"}]}}',
  ],
  [SETTINGS, '{"permissions": {"deny": ["Web‸"]}}', 'WebFetch', '{"permissions": {"deny": ["WebFetch"]}}'],
])('completes in %s %j', async (path, marked, label, result) => {
  const { at, edited } = await editor();
  const { textEdit } = (await at('completion', path, marked)).find((item) => item.label === label);
  expect(edited(path, [textEdit])).toBe(result);
});

test.each([
  [SKILL, markdown('description: Zips ‸')],
  [SKILL, markdown('allowed-tools: Bash(git ‸')],
  [SKILL, markdown('name: zip', '‸')],
  ['docs/page.md', markdown('‸')],
  [SETTINGS, '{"env": {"‸"}}'],
])('offers nothing in %s %j', async (path, marked) => {
  expect(await (await editor()).at('completion', path, marked)).toEqual([]);
});

test("offers a kind's own keys, less those that are there", async () => {
  const labels = (await (await editor()).at('completion', AGENT, markdown('name: a\n‸'))).map(
    ({ label }) => label,
  );
  expect(labels).toEqual(Object.keys(keysOf('agent')).filter((key) => key !== 'name'));
});

test.each(['skill', 'agent'])('every key of a %s has a meaning', (kind) => {
  expect(Object.keys(keysOf(kind)).filter((key) => !meaningOf(kind, key))).toEqual([]);
});

const CROWDED = { ...skills('.claude/skills', 100), [SETTINGS]: { model: 'claude-sonnet-4-5' } };
test.each([
  [AGENT, markdown('too‸ls: Read'), 'The only tools', {}],
  [AGENT, markdown('tools: Read, Ba‸sh'), 'shell commands', {}],
  [SETTINGS, '{"hooks": {"Pre‸Compact": []}}', '`manual`, `auto`', {}],
  [
    SKILL,
    markdown('description: Zips ‸files'),
    /takes 17 of the listing's [\d,]+ characters\.\s+Claude is shown/,
    {},
  ],
  [SKILL, markdown(`description: ‸${'x'.repeat(1600)}`), 'The last 65 characters are cut off', {}],
  [SKILL, markdown(`descr‸iption: ${'x'.repeat(400)}`), /of the listing's 8,000[^]*(room|dropped)/, CROWDED],
  [SKILL, markdown('description: ‸Zips\ndisable-model-invocation: true'), 'disable-model-invocation', {}],
])('hover in %s %j', async (path, marked, about, files) => {
  expect((await (await editor(files)).at('hover', path, marked)).contents.value).toMatch(about);
});
