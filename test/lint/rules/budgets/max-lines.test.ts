import { ruleCases, SKILL } from '../../../support/rule-cases';

const linesIn = ([path, count, config = '', line = 'a']) => ({
  [path]: `${line}\r\n`.repeat(count),
  'fingerpost.toml': config,
});
const limit = '[[rules]]\npath = "*.md"\nmax_lines = ';

ruleCases('max-lines', linesIn, {
  valid: [
    [SKILL, 500],
    ['CLAUDE.md', 200],
    ['docs/a.md', 900],
    ['api/CLAUDE.md', 900],
    ['.claude/skills/a/b/SKILL.md', 900],
    [SKILL, 600, `${limit}600`],
  ],
  invalid: [
    [[SKILL, 501], /^info.*501 lines.*recommended limit of 500/],
    [['AGENTS.md', 201], /^info.*200/],
    [
      ['CLAUDE.md', 450, '', 'Rinse the press after each batch, and weigh it twice.'],
      /^warning.*tokens, whatever the task/,
    ],
    [['CLAUDE.md', 401, '', `Rinse the press.${' '.repeat(50)}`], /^info/],
    [['docs/a.md', 3, `${limit}2`], /^error.*configured limit of 2/],
    [['docs/a.md', 3, `${limit}2\nseverity = "warn"`], /^warning/],
  ],
});
