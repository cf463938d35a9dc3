import { component, ruleCases, skill } from '../../../support/rule-cases';

const given = { 'style.md': '', 'style.mdc': '', '文档.md': '' };

ruleCases('ignored-import', (text) => ({ ...given, 'CLAUDE.md': text }), {
  valid: [
    '@style.md',
    '`@style.md`',
    '[@style.md](style.md)',
    '<rules>\n\n@style.md\n</rules>',
    '@style.md and (@style.md)',
    'Avoid @import in CSS.',
  ],
  invalid: [
    ['@style.mdc', /^error.*extension `.mdc`/],
    ['The style (@style.md) counts.', /^warning.*follow a space/],
    ['|a|\n|-|\n|@style.md|', /follow a space/],
    ['<rules>\n@style.md\n</rules>', /HTML/],
  ],
  fixed: [
    ['@import style.md', '@style.md'],
    ['@文档.md', '@./文档.md'],
  ],
});

ruleCases('ignored-import', (files) => ({ ...given, ...files, '.claude/skills/notes/tone.md': '' }), {
  valid: [skill('@style.md'), skill('@${CLAUDE_SKILL_DIR}/tone.md')],
  invalid: [
    [skill('@tone.md'), /^info.*working directory/],
    [component('.claude/agents/a.md', '@style.md'), /^info.*agent/],
  ],
});
