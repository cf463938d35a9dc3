import { fenced, pluginSkill, ruleCases, skill } from '../../../support/rule-cases';

const given = { 'README.md': '', 'docs/style.md': '', 'docs/a b.md': '', '.gitignore': 'private.md' };

ruleCases('unresolved-import', (text) => ({ ...given, 'CLAUDE.md': text }), {
  valid: [
    'See @docs/style.md, **@README.md** and (also @./docs/style.md#tabs).',
    '@docs/a\\ b.md',
    '@~/.claude/mine.md @../shared.md @private.md @CLAUDE.local.md',
    'Ask @alice or ops@example.com about @types/node, @app.patch, @scope/lib.js and @/components/Nav.tsx.',
    'Use @docs for comments, and @readme too.',
    '`@gone.md` <!-- @gone.md --> \\@gone.md @path/to/file.md',
    fenced('', '@gone.md'),
  ],
  invalid: [
    ['See @docs/gone.md.', /^error.*`@docs\/gone.md` does not exist/],
    ['- @src/types.ts', /^error.*src\/types.ts/],
    ['@/docs/style.md', /leading slash/],
    ['@docs/', /^warning.*directory/],
    ['@docs/*.md', /^warning.*glob/],
    ['@/Users/sam/notes.md', /^warning.*absolute/],
    ['@docs/style.md:10', /put a space after `@docs\/style.md`/],
    ['见 @docs/style.md。', /put a space/],
    ['@docs/Style.md', /^warning.*letter case/],
  ],
  unsafelyFixed: [['See @README.\r\n', 'See @README.md.\r\n']],
  fixed: [
    ['See @docs/a b.md now', 'See @docs/a\\ b.md now'],
    ['@"docs/a b.md"', '@docs/a\\ b.md'],
    ['@/docs/style.md', '@docs/style.md'],
    ['@${CLAUDE_PROJECT_DIR}/docs/style.md', '@docs/style.md'],
    ['@docs\\style.md', '@docs/style.md'],
  ],
});

ruleCases('unresolved-import', (files) => ({ ...given, ...files }), {
  valid: [
    { 'docs/notes.md': '@gone.md' },
    skill('Review @docs/style.md and @$0.'),
    pluginSkill('Review @src/app.ts.'),
  ],
  invalid: [
    [{ 'CLAUDE.md': '@docs/notes.md', 'docs/notes.md': '@gone.md' }, /^error.*gone.md/],
    [{ '.claude/rules/a.md': '@docs/style.md' }, /relative to the file.*`@..\/..\/docs\/style.md`/],
    [skill('Follow @docs/gone.md.'), /^warning.*does not exist/],
  ],
});
