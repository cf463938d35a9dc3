import { expect, test } from 'vitest';
import { projectFolderName } from '../../src/claude/settings/user-setup';
import { measureUsage } from '../../src/session/history/usage';
import { parseYaml } from '../../src/platform/yaml';
import { setUp, skill } from './support';

const FILES = {
  '.claude/skills/deploy/SKILL.md': skill('Deploy it', 'name: ship'),
  '.claude/skills/idle/SKILL.md': skill('Never used'),
  '.claude/agents/reviewer.md': skill('Review it', 'name: reviewer'),
};

const said = (content, more = {}) => ({ type: 'user', message: { role: 'user', content }, ...more });
const called = (name, input, more = {}) => ({
  type: 'assistant',
  message: { content: [{ type: 'tool_use', id: 'call', name, input }] },
  ...more,
});
const usedSkill = (name, more = {}) => called('Skill', { skill: name }, more);
const result = (block = {}, more = {}) =>
  said([{ type: 'tool_result', tool_use_id: 'call', ...block }], more);

function record(made, rows, { cwd = made.root, name = 'session' } = {}) {
  const lines = rows.map((row) => (typeof row === 'string' ? row : JSON.stringify({ cwd, ...row })));
  made.writeUser({ [`projects/${projectFolderName(cwd)}/${name}.jsonl`]: lines.join('\n') });
}

const measure = (made, options = {}) => measureUsage(made.catalog({ scope: 'all' }), options);
const counts = ({ entries }) => Object.fromEntries(entries.map(({ id, uses }) => [id, uses]));

test('counts calls and typed commands, beside the cost', async () => {
  const made = setUp(FILES);
  record(made, [
    said('put it live'),
    usedSkill('ship', { timestamp: '2026-01-02T03:04:05.000Z' }),
    { ...usedSkill('ship'), type: 'call-started' },
    result(),
    said('<command-message>deploy</command-message>\n<command-name>/deploy</command-name>'),
    said('<command-name>/clear</command-name>'),
    said('what does <command-name>/idle</command-name> mean?'),
    usedSkill('idle'),
    result({ is_error: true }),
    called('Agent', { subagent_type: 'reviewer' }),
    called('Task', { subagent_type: 'Explore' }),
    '{"type":"assistant","message":{"content":[{"name":"Skill"',
  ]);
  const { entries, others } = await measure(made);
  expect(entries).toMatchObject([
    { id: 'deploy', chosen: 1, typed: 1, lastUsed: '2026-01-02T03:04:05.000Z', cost: 26 },
    { id: 'reviewer', kind: 'agent', uses: 1, cost: 40 },
    { id: 'idle', uses: 0, cost: 18 },
  ]);
  expect(others).toEqual([{ name: 'Explore', kind: 'agent', uses: 1 }]);
});

test("a project's skills count in its own sessions, and the user's in any", async () => {
  const made = setUp(FILES, { 'skills/mine/SKILL.md': skill('Mine') });
  record(made, [usedSkill('deploy'), usedSkill('mine')], { cwd: `${made.root}-2` });
  record(made, [usedSkill('idle')], { cwd: `${made.root}/src` });
  expect(counts(await measure(made))).toEqual({ deploy: 0, mine: 1, idle: 1, reviewer: 0 });
});

test('counts a row that a fork repeats once, and only within --days', async () => {
  const made = setUp(FILES);
  const at = (days) => ({
    uuid: `u${days}`,
    timestamp: new Date(Date.now() - days * 86_400_000).toISOString(),
  });
  const rows = [usedSkill('deploy', at(1)), usedSkill('deploy', at(9))];
  for (const name of ['parent', 'fork']) record(made, rows, { name });
  expect([counts(await measure(made)).deploy, counts(await measure(made, { days: 7 })).deploy]).toEqual([
    2, 1,
  ]);
});

test('reads rows that span chunks, with a byte-order mark and CRLF', async () => {
  const made = setUp(FILES);
  const long = JSON.stringify({ ...usedSkill('deploy'), filler: 'é\u2028'.repeat(600_000) });
  record(made, [`\ufeff${JSON.stringify(usedSkill('idle'))}\r`, `${long}\r`]);
  expect(counts(await measure(made))).toMatchObject({ idle: 1, deploy: 1 });
});

test("suggests only the user's own words, without secrets", () => {
  const made = setUp(FILES);
  const text = (value) => ({ type: 'text', text: value });
  record(made, [
    said([text('<ide_opened_file>a.ts</ide_opened_file>'), text('deploy: "prod"\n#1')], { promptId: 'a' }),
    said('from another terminal', { promptId: 'b' }),
    usedSkill('deploy'),
    result({}, { promptId: 'a' }),
    said(`review with ghp_${'a1B2'.repeat(9)}`),
    said([text('A skill body')], { isMeta: true }),
    called('Agent', { subagent_type: 'reviewer' }),
    said('<task-notification>done</task-notification>'),
    usedSkill('idle'),
  ]);
  const inAgent = { isSidechain: true };
  record(made, [said('A brief', inAgent), usedSkill('idle', inAgent)], { name: 'session/subagents/agent-1' });
  const suite = parseYaml(made.run(['usage', '--suggest-tests']).stdout).value;
  expect(suite).toEqual({
    version: 1,
    tests: [
      { agent: 'reviewer', should_activate: ['review with <hidden>'] },
      { skill: 'deploy', should_activate: ['deploy: "prod" #1'] },
    ],
  });
  expect(made.run(['usage', '--suggest-tests', '--format', 'json']).json).toEqual(suite);
  expect(made.run(['usage']).stdout).toContain('3 of 3 skills and agents used in 2 transcripts.');
  expect(made.run(['usage', '--format', 'json']).stdout).not.toContain('prod');
});

test('says so when there is no transcript', () => {
  const { status, stdout, stderr } = setUp(FILES).run(['usage']);
  expect(status).toBe(0);
  expect(stderr).toContain('no transcript for this project');
  expect(stdout).toContain('Never used');
});
