import { componentText } from '../../../../src/author/new/templates';
import { component, ruleCases, SKILL, skill } from '../../../support/rule-cases';

const PATHS = { skill: SKILL, agent: '.claude/agents/notes.md', command: '.claude/commands/notes.md' };

ruleCases('body-unwritten', (files) => files, {
  valid: [
    skill('Say what changed.'),
    component(PATHS.agent, '', 'name: notes\nskills: style'),
    { 'docs/empty.md': '' },
  ],
  invalid: [
    [skill(' '), /^warning.*empty/],
    ...Object.entries(PATHS).map(([kind, path]) => [
      { [path]: componentText(kind, 'notes', 'Drafts notes.') },
      /^warning.*unwritten/,
    ]),
  ],
});
