import { ruleCases, SKILL } from '../../../support/rule-cases';

const words = (count) => 'word '.repeat(count);

ruleCases('max-tokens', ([path, text, count, others]) => ({ [path]: text.repeat(count), ...others }), {
  valid: [
    [SKILL, 'word ', 15_000],
    [SKILL, `---\ndisable-model-invocation: true\n---\n${words(19_000)}`, 1],
    ['docs/a.md', 'word ', 20_000, { 'fingerpost.toml': '' }],
    ['AGENTS.md', 'word ', 20_000, { 'CLAUDE.md': 'Be brief.' }],
    ['api/CLAUDE.md', 'word ', 8000],
  ],
  invalid: [
    [[SKILL, 'word ', 15_001], /^warning.*about 15,001 tokens.*each time the skill is used/],
    [[SKILL, '发布说明', 6000], /^warning/],
    [['CLAUDE.md', `${words(40)}\n`, 218], /^warning.*tokens in 218 lines.*whatever the task/],
    [['AGENTS.md', 'word ', 8000], /whatever the task/],
    [['docs/a.md', 'word ', 8000, { 'CLAUDE.md': '@docs/a.md' }], /whatever the task/],
    [['api/CLAUDE.md', 'word ', 20_000], /when it works on a file in that folder/],
    [
      ['a.md', 'a ', 11, { 'fingerpost.toml': '[[rules]]\npath = "*.md"\nmax_tokens = 10' }],
      /^error.*configured limit of 10/,
    ],
  ],
});
