import { expect, test } from 'vitest';
import { AGENT, agentText, DESCRIBED, faultsIn, only, plugin, SKILL } from '../../../support/components';
import { markdown } from '../../../support/project';

const outcomes = (files) => faultsIn(files).map(({ rule, path, severity }) => `${severity} ${rule} ${path}`);

test('two agents with one name each name the other', () => {
  expect(
    faultsIn({ '.claude/agents/a.md': agentText(), '.claude/agents/sql/b.md': agentText() }),
  ).toMatchObject([
    ...only('duplicate-name', '.claude/agents/sql/b.md'),
    ...only('duplicate-name', '.claude/agents/a.md'),
  ]);
});

test('a skill beats a command, but in a plugin the command wins', () => {
  expect(outcomes({ [SKILL]: DESCRIBED, '.claude/commands/notes.md': DESCRIBED })).toEqual([
    'error duplicate-name .claude/commands/notes.md',
  ]);
  expect(outcomes({ ...plugin(), 'skills/a/SKILL.md': DESCRIBED, 'commands/a.md': DESCRIBED })).toEqual([
    'error duplicate-name skills/a/SKILL.md',
  ]);
});

test("a skill's `name` may clash with another's", () => {
  expect(
    outcomes({
      [SKILL]: DESCRIBED,
      '.claude/skills/copy/SKILL.md': markdown('name: notes\ndescription: Copy.'),
    }),
  ).toEqual(['warning duplicate-name .claude/skills/copy/SKILL.md', `warning duplicate-name ${SKILL}`]);
});

test.each([
  {
    ...plugin({ name: 'a' }, 'a/'),
    'a/agents/x.md': agentText(),
    ...plugin({ name: 'b' }, 'b/'),
    'b/agents/x.md': agentText(),
  },
  { '.claude/commands/api/test.md': DESCRIBED, '.claude/commands/web/test.md': DESCRIBED },
  { [SKILL]: DESCRIBED, [AGENT]: agentText('', 'notes'), '.agents/skills/notes/SKILL.md': DESCRIBED },
])('names in other plugins, groups and kinds do not clash (%#)', (files) => {
  expect(faultsIn(files)).toEqual([]);
});
