import { expect, test } from 'vitest';
import { markdown, project, writeFiles } from '../support/project';
import { distinctSkills } from '../support/skills';

const SKILL = '.claude/skills/zebra/SKILL.md';
const hook = (matcher) => ({
  hooks: { PreToolUse: [{ matcher, hooks: [{ type: 'command', command: 'true' }] }] },
});

function setUp(files, own) {
  const site = project({
    [SKILL]: markdown(`description: ${'Prints crate labels for the packhouse. '.repeat(12)}`),
    ...files,
  });
  writeFiles(site.home, own);
  const audit = (args = [], options) => site.run(['audit', '--json', ...args], options);
  return { ...site, audit };
}

const causesIn = ({ json }) => json.fixFirst.map(({ cause }) => cause);

test("personal skills that push out the project's only skill are a loss in the session, and only there", () => {
  const { audit } = setUp({}, { ...distinctSkills(140), '.claude/settings.json': '{"model": "haiku"}' });
  const plain = audit([], { env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: '10', ANTHROPIC_MODEL: 'haiku' } });
  expect(plain.json).toMatchObject({ score: 100, leftOut: { setUp: true } });
  expect(plain.stdout).toBe(setUp({}, {}).audit().stdout);
  expect(audit(['--session']).json).toMatchObject({
    grade: 'F',
    counts: { skill: 1 },
    leftOut: { setUp: false },
    fixFirst: [{ cause: 'listing-budget', paths: [SKILL] }],
  });
});

test("the user's set-up can take away a project's skill and its hooks", () => {
  const { audit } = setUp(
    { '.claude/settings.json': JSON.stringify(hook('Edit')) },
    {
      [SKILL]: markdown('description: Counts stripes.'),
      '.claude/settings.json': '{"disableAllHooks": true}',
    },
  );
  const result = audit(['--session']);
  expect([result.status, result.json.parts]).toEqual([1, { total: 2, lost: 2, broken: 0 }]);
  expect(causesIn(result)).toEqual(expect.arrayContaining(['shadowed', 'disabled']));
});

test('what is off on purpose is no loss', () => {
  const { audit } = setUp({}, { '.claude/settings.json': '{"skillOverrides": {"zebra": "off"}}' });
  expect(audit(['--session']).json.fixFirst).toEqual([]);
});

test("--scope all also grades what is in the user's set-up and does not reach Claude", () => {
  const { audit } = setUp(
    {},
    {
      '.agents/skills/pears/SKILL.md': markdown('description: Grades pears.'),
      '.claude/skills/plums.md': markdown('description: Grades plums.'),
      '.claude/settings.json': JSON.stringify(hook('Bash(git *)')),
    },
  );
  expect(audit(['--session']).json.score).toBe(100);
  const all = audit(['--scope', 'all']);
  expect(causesIn(all).sort()).toEqual(['hook-matcher', 'other-tool', 'skill-flat-file']);
  expect(all.json.parts).toEqual({ total: 4, lost: 3, broken: 0 });
});
