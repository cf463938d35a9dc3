import { expect, test } from 'vitest';
import { findingsOf } from '../../../support/lint';
import { component, fenced, PLUGIN, ruleCases, skill } from '../../../support/rule-cases';

const inGuide = (text) => ({
  'docs/guide.md': text,
  'docs/Set up.md': '',
  'docs/api/v1.md': '',
  '.gitignore': 'build/',
  'fingerpost.toml': '',
});

ruleCases('unresolved-link-path', inGuide, {
  valid: [
    '[a](api/v1.md#top) [b](Set%20up.md "title") [c](<Set up.md>) [d](/docs/guide.md) [e](api/v1.md?raw=1)',
    '[a](https://example.com/a.md) [b](mailto:a@example.com) [c](//example.com/a.png) [d](example.com/a.md)',
    '[a](/blog/post.md) ![b](/images/logo.png) [c](../reference/) [d](page.html) [e](URL)',
    '[a]({{url}}.md) [b](path/to/file.md) [c](adr-NNNN.md) [d](${DIR}/a.md)',
    '[a](../../outside.md) [b](../build/report.md) [c](~/notes.md)',
    '`[a](gone.md)` <!-- [a](gone.md) --> <code>[a](gone.md)</code> \\[a](gone.md) a](gone.md)',
    fenced('md', '[a](gone.md)'),
    '    [a](gone.md)',
    `<example>\n${fenced('', '\n[a](gone.md)')}\n</example>`,
    fenced('markdown', `${fenced('sh', 'ls')}\n[a](gone.md)`),
    '[^1]: gone.md',
    '[a](https://example.com)\n\n[a]: gone.md',
  ],
  invalid: [
    ['[a](gone.md)', /^warning.*`gone.md`.*does not exist/],
    ['[![`a`](logo.png)](https://example.com)', /logo.png/],
    ['See [it][A].\n\n[a]: gone.md', /gone.md/],
    ['<img alt="a" src="gone.png">', /gone.png/],
    ['| a |\n|---|\n| ` |\n| [a](gone.md) ` |', /gone.md/],
    ['[a](/docs/gone.md)', /docs\/gone.md/],
    ['[a](guides.md)', /did you mean `guide.md`/],
  ],
  fixed: [
    ['a\r\n[a](API/v1.md#x)\r\n', 'a\r\n[a](api/v1.md#x)\r\n'],
    ['[a](api\\v1.md)', '[a](api/v1.md)'],
    ['[a](<docs/Set up.md>)', '[a](<Set%20up.md>)'],
  ],
});

ruleCases('unresolved-link-path', (files) => files, {
  valid: [
    { 'templates/index.md': '[a](gone.md)' },
    { 'test/fixtures/a.md': '[a](gone.md)' },
    { ...skill('Go.'), '.claude/skills/notes/assets/page.md': '[a](gone.md)' },
    skill('Write the result to [the notes](notes.md).'),
  ],
  invalid: [
    [
      { 'CLAUDE.md': 'docs/a.md', 'docs/a.md': '[a](UP.md#queue)', 'UP.md': '# Up' },
      /does not exist\. correct the path/,
    ],
    [{ ...PLUGIN, ...component('agents/a.md', 'Cross-refer to [the stack](03-stack.md).') }, /^info/],
    [{ ...PLUGIN, ...component('agents/a.md', 'See [the guide](../docs/guide.md).') }, /^warning/],
    [{ ...skill('Go.'), '.claude/skills/notes/refs/a.md': '# [Domain]\n\n[a](listing.md)' }, /^info/],
    [{ ...skill('Go.'), '.claude/skills/notes/refs/a.md': '# Style\n\n[a](listing.md)' }, /^warning/],
    [{ 'CLAUDE.md': 'docs/a.md', 'docs/a.md': '![a](a.png)' }, /^info/],
    [skill('See [the forms](forms.md).'), /^warning.*forms.md/],
    [{ ...skill('See [the setup](docs/setup.md).'), 'docs/setup.md': '' }, /^info/],
    [{ 'a.md': '[a](gone.md)', 'docgarden.toml': '' }, /^error/],
  ],
});

test.each([
  ['unresolved-link-path', '[a](gone.md)'],
  ['unresolved-import', '@gone.md'],
])('%s reports each place that names a missing file', (rule, mention) => {
  const findings = findingsOf(rule, { 'CLAUDE.md': `${mention}\n\n${mention}\n` });
  expect(findings.map(({ line }) => line)).toEqual([1, 3]);
});

ruleCases('unresolved-link-path', (text) => ({ ...inGuide(text), 'README.md': '# Top' }), {
  unsafelyFixed: [['[a](README.md#top)', '[a](../README.md#top)']],
});
