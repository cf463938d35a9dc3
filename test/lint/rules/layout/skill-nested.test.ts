import { expect, test } from 'vitest';
import { DESCRIBED, faultsIn, only, plugin, SKILL } from '../../../support/components';

test.each([
  { '.claude/skills/team/test/SKILL.md': DESCRIBED },
  { ...plugin(), 'skills/writing/notes/SKILL.md': DESCRIBED },
])('a skill in a group is not loaded (%#)', (files) => {
  expect(faultsIn(files)).toMatchObject(
    only('skill-nested', 'nested', { severity: 'error', stopsLoading: true }),
  );
});

test.each([
  { ...plugin({ skills: ['./skills/writing'] }), 'skills/writing/notes/SKILL.md': DESCRIBED },
  { ...plugin({ skills: ['./skills/writing/notes'] }), 'skills/writing/notes/SKILL.md': DESCRIBED },
  { [SKILL]: DESCRIBED, '.claude/skills/notes/starter/SKILL.md': DESCRIBED },
  { '.claude/skills/_archive/notes/SKILL.md': DESCRIBED },
  { 'skills/writing/notes/SKILL.md': DESCRIBED },
  { 'packages/api/.claude/skills/notes/SKILL.md': DESCRIBED },
])('declared, bundled, shelved and library skills pass (%#)', (files) => {
  expect(faultsIn(files)).toEqual([]);
});

test('a group may be named `docs`', () => {
  expect(faultsIn({ '.claude/skills/docs/notes/SKILL.md': DESCRIBED })).toMatchObject([
    { rule: 'skill-nested' },
  ]);
});
