import { fenced, ruleCases, skill } from '../../../support/rule-cases';

const bundle = ([body, a, b = '']) => ({
  ...skill(body),
  '.claude/skills/notes/refs/a.md': a,
  '.claude/skills/notes/refs/b.md': b,
});

ruleCases('reference-chain', bundle, {
  valid: [
    ['Read refs/a.md, then `refs/*.md`.', '[b](b.md)'],
    ['Read [a](refs/a.md) and `refs/b.md`.', '[b](b.md)'],
    ['Read refs/a.md.', 'Back to [the skill](../SKILL.md).'],
    ['Read refs/a.md.', fenced('', 'cat b.md')],
  ],
  invalid: [
    [['Read [a](refs/a.md).', '[b](b.md)'], /^info: `refs\/b.md` is nested.*`refs\/a.md`/],
    [['Read refs/a.md.', 'See `refs/b.md`.', '[a](./a.md)'], /cycle/],
  ],
});
