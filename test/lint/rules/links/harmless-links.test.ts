import { expect, test } from 'vitest';
import { findingsOf } from '../../../support/lint';
import { component, fenced, ruleCases, skill } from '../../../support/rule-cases';

const links = (count) => Array.from({ length: count }, (_, at) => `See [a page](page${at}.md).`).join('\n');

ruleCases('unresolved-link-path', (files) => files, {
  invalid: [
    [skill(`${fenced('', 'out/\n├── index.md\n└── guide.md')}\n\n[Guide](./guide.md)`), /^info/],
    [skill(`${fenced('', 'notes/\n├── SKILL.md\n└── guide.md')}\n\n[Guide](./guide.md)`), /^warning/],
    [
      { ...skill('See [the tone](../../tone.md).'), '.claude/skills/tone.md': '' },
      /^warning.*link to `..\/tone.md`/,
    ],
    [{ ...component('agents/writer.md', '[API](docs/api.md)', 'name: writer'), 'docs/a.md': '' }, /^info/],
  ],
});

ruleCases(
  'unresolved-link-anchor',
  (anchor) => ({ 'CLAUDE.md': `See [it](spec.md#${anchor}).`, 'spec.md': '## 6. Acceptance criteria' }),
  {
    invalid: [
      ['5-acceptance-criteria', /^info/],
      ['5-rollout', /^warning/],
    ],
  },
);

test.each([
  [4000, 'info'],
  [1, 'warning'],
])('dead links in a reference of %i sentences are a %s', (count, severity) => {
  const manual = `${links(8)}\n\n${'Some text. '.repeat(count)}`;
  const files = { ...skill('Read manual.md.'), '.claude/skills/notes/manual.md': manual };
  expect(findingsOf('unresolved-link-path', files)).toMatchObject(Array(8).fill({ severity }));
});
