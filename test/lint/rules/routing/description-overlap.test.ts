import { expect, test } from 'vitest';
import { findingsOf } from '../../../support/lint';
import { markdown, project, writeFiles } from '../../../support/project';

const RULE = 'description-overlap';
const DESCRIPTION = 'description: Drafts release notes from merged pull requests.';

/** Each path gets the same description, and a name of its own. */
const twins = (paths, more = '') =>
  Object.fromEntries(
    paths.map((path, at) => [path, markdown(`name: twin${at}x\n${DESCRIPTION}\n${at === 0 ? more : ''}`)]),
  );
const PLUGINS = {
  'p/.claude-plugin/plugin.json': '{"name":"p"}',
  'q/.claude-plugin/plugin.json': '{"name":"q"}',
};
const SKILLS = ['.claude/skills/one/SKILL.md', '.claude/skills/two/SKILL.md'];

test('each side names the other and the shared words', () => {
  const shared = '(shared words: release, notes, merged, pull, drafts, requests)';
  expect(findingsOf(RULE, twins(SKILLS))).toMatchObject([
    { path: SKILLS[0], line: 3, message: expect.stringContaining(`\`two\` ${shared}`) },
    { path: SKILLS[1], line: 3, message: expect.stringContaining(`\`one\` ${shared}`) },
  ]);
});

test.each([
  ['.claude/commands/one.md', '.claude/skills/two/SKILL.md'],
  ['.claude/agents/one.md', '.claude/agents/two.md'],
  ['p/skills/one/SKILL.md', 'p/skills/two/SKILL.md'],
  ['library/one/SKILL.md', 'library/two/SKILL.md'],
  ['one/SKILL.md', 'two/SKILL.md'],
  ['agents/one.md', 'agents/two.md'],
])('%s competes with %s', (...paths) => {
  expect(findingsOf(RULE, { ...PLUGINS, ...twins(paths) }).map(({ path }) => path)).toEqual(paths);
});

test.each([
  ['.claude/agents/one.md', '.claude/skills/two/SKILL.md'],
  ['p/skills/one/SKILL.md', 'q/skills/two/SKILL.md'],
  ['.claude/commands/one.md', '.claude/skills/one/SKILL.md'],
  ['v1/one/SKILL.md', 'v2/two/SKILL.md'],
  ['test/fixtures/one/SKILL.md', 'test/fixtures/two/SKILL.md'],
  ['docs/one.md', 'docs/two.md'],
])('%s does not compete with %s', (...paths) => {
  expect(findingsOf(RULE, { ...PLUGINS, ...twins(paths) })).toEqual([]);
});

test.each(['disable-model-invocation: true', 'paths: "docs/**"'])('a skill with `%s` is no rival', (line) => {
  expect(findingsOf(RULE, twins(SKILLS, line))).toEqual([]);
});

test("the user's own skills count only with --scope all", () => {
  const repo = project(twins([SKILLS[0]]));
  writeFiles(repo.home, { [SKILLS[1]]: markdown(DESCRIPTION) });
  const overlaps = (scope) =>
    repo
      .run(['lint', '--scope', scope, '--format', 'json'])
      .json.findings.filter(({ rule }) => rule === RULE);
  expect(overlaps('project')).toEqual([]);
  expect(overlaps('all')).toHaveLength(2);
});

test.each([
  [
    'warning',
    'Writes release notes from the merged pull requests.',
    'Drafts release notes from merged pull requests.',
  ],
  [
    'info',
    '농부장터 공개 목록에서 트랙터를 조회하고, 판매자 연락과 예약 신청까지 도와준다.',
    '농부장터 공개 목록에서 묘목을 조회하고, 판매자 연락과 예약 신청까지 도와준다.',
  ],
])('it is a %s for %j', (severity, ...descriptions) => {
  const files = Object.fromEntries(
    SKILLS.map((path, at) => [path, markdown(`description: ${descriptions[at]}`)]),
  );
  expect(findingsOf(RULE, files)).toMatchObject([{ severity }, { severity }]);
});

test('a command and a skill that are twins get advice', () => {
  const files = {
    [SKILLS[0]]: markdown(DESCRIPTION),
    '.claude/commands/go.md': markdown(DESCRIPTION),
  };
  expect(findingsOf(RULE, files)).toMatchObject([{ severity: 'info' }, { severity: 'info' }]);
});

test('siblings that each dwell on their own name are advice', () => {
  const sibling = (own, other) => [
    `.claude/skills/${own}-writer/SKILL.md`,
    markdown(
      `description: Drafts a ${own} from merged pull requests. Use when a ${own} is due, a ${own} is late, or a ${other} needs a ${own}.`,
    ),
  ];
  const files = Object.fromEntries([sibling('digest', 'poster'), sibling('poster', 'digest')]);
  expect(findingsOf(RULE, files)).toMatchObject([{ severity: 'info' }, { severity: 'info' }]);
});

test.each([
  ['warning', 'branches'],
  ['info', 'worktrees'],
])('two commands are a %s if the second cleans up %s', (severity, what) => {
  const cleaning = (things) => markdown(`description: Clean up merged and stale ${things} safely`);
  const files = {
    '.claude/commands/one.md': cleaning('branches'),
    '.claude/commands/two.md': cleaning(what),
  };
  expect(findingsOf(RULE, files)).toMatchObject([{ severity }, { severity }]);
});

test('a skill that hands over to its like by name is advice', () => {
  const about = 'description: Drafts release notes from merged pull requests.';
  const files = {
    '.claude/skills/notes/SKILL.md': markdown(about, 'Call `notes-engine`.'),
    '.claude/skills/notes-engine/SKILL.md': markdown(about),
  };
  expect(findingsOf(RULE, files)).toMatchObject([{ severity: 'info' }, { severity: 'info' }]);
});
