import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Entry } from '../../src/catalog/entry';
import { markdownOf } from '../../src/catalog/markdown/markdown';
import { Source } from '../../src/catalog/source';

const view = (text) => markdownOf(new Entry('a.md', Source.of(text), { kind: 'doc' }, 'root'));
const words = (text) => view(text).prose.match(/\w+/g)?.join(' ') ?? '';

test.each([
  ['---\na: b\n---\nc', 'c'],
  ['a `b` c `` d ` e `` f', 'a c f'],
  ['a `b\nc` d', 'a d'],
  ['a `b\n\nc` d', 'a b c d'],
  ['a \\`b` c', 'a b c'],
  ['a `b\\` c', 'a c'],
  ['a <!-- b --> c `<!--` d -->', 'a c d'],
  ['<!-- a\n\n```\nb --> c', 'c'],
  ['<!-- a\n\nb', 'a b'],
  ['<!--\n# a\n-->\n# b', 'b'],
  ['a\r# b `c`\n```\n# d\n```', 'a b'],
  ['- a\n\n  ```\n  b\n  ```\n\n      c\n\n  d', 'a d'],
  ['<i>\n```\n\nb\n```\n</i>', 'i i'],
  ['a\rb\n```\nc\n```\nd', 'a b d'],
])('the prose of %j is %j', (text, expected) => expect(words(text)).toBe(expected));

test('offsets count carriage returns and frontmatter', () => {
  const text =
    '---\r\na: b\r\n---\r\n# One\r\n\r\n```JS {1}\r\nx\r\n```\r\nSee `y` and [z](<a b.md#c%20d> "t").\r\n';
  const markdown = view(text);
  const cut = ({ start, end }) => text.slice(start, end);
  expect(markdown.headings.map(cut)).toEqual(['# One\r\n']);
  expect(markdown.codeBlocks.map(cut)).toEqual(['```JS {1}\r\nx\r\n```\r\n']);
  expect(markdown.codeBlockAt(text.indexOf('x'))).toMatchObject({ language: 'js', closed: true });
  expect(markdown.codeSpans.map(cut)).toEqual(['`y`']);
  const [link] = markdown.links.filter((each) => markdown.isRealLink(each));
  expect([cut(link), cut(link.label), link.path, link.anchor]).toEqual([
    'a b.md#c%20d',
    '[z]',
    'a b.md',
    'c d',
  ]);
});

test('anchors are spelled as GitHub spells them', () => {
  expect(view('# A *b* `<c>` <i>d</i> &amp; [e](f)\n# x_y\n# x_y').anchors).toEqual([
    'a-b-c-d--e',
    'x_y',
    'x_y-1',
  ]);
});

const PIECES = [
  '\n',
  '\n',
  '\n\n',
  ' ',
  '    ',
  '\t',
  '`',
  '``',
  '```',
  '~~~',
  '<!--',
  '-->',
  '- ',
  '> ',
  '# ',
  '|',
  '---',
  '[a](b.md)',
  '[a]: ',
  '\\',
  'a',
  '😀',
];
const documents = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));

test('any text keeps its offsets, and reads the same with CRLF', () => {
  fc.assert(
    fc.property(documents, (text) => {
      const { prose } = view(text);
      expect(prose).toHaveLength(text.length);
      expect(prose.split('').every((unit, at) => unit === text[at] || unit === ' ')).toBe(true);
      expect(view(text.replaceAll('\n', '\r\n')).prose).toBe(prose.replaceAll('\n', '\r\n'));
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
