import { expect, test } from 'vitest';
import { readFrontmatter } from '../../src/claude/frontmatter/frontmatter';
import { textOf } from '../../src/claude/loading';
import { FRONTMATTER_FORMS } from '../support/frontmatter-forms';
import { markdown } from '../support/project';

test.each(FRONTMATTER_FORMS.map(([name, text, description = '']) => [name, text, description]))(
  'the form "%s"',
  (_, text, description) => {
    expect(textOf(readFrontmatter(text.replace(/^\ufeff/, '')).data.description)).toBe(description);
  },
);

test('fields give each top-level key and its value as written', () => {
  const text = markdown(
    '# note\r\n"a b": x # why\r\nlist:\r\n- 1\r\n- k: 2\r\n\r\nblock: |\r\n  k: v\r\n  # kept\r\nempty:\r',
  );
  const slice = ({ start, end }) => text.slice(start, end);
  expect(
    readFrontmatter(text).fields.map(({ key, keySpan, valueSpan }) => [
      key,
      slice(keySpan),
      slice(valueSpan),
    ]),
  ).toEqual([
    ['a b', '"a b"', 'x # why'],
    ['list', 'list', '- 1\r\n- k: 2'],
    ['block', 'block', '|\r\n  k: v\r\n  # kept'],
    ['empty', 'empty', ''],
  ]);
});

test('the body starts after the closing line, or at a cut', () => {
  const bodyOf = (text) => text.slice(readFrontmatter(text).bodyStart);
  expect(bodyOf('---\r\na: b\r\n---\r\nBody')).toBe('Body');
  expect(bodyOf('---\na: b --- c\n---\n')).toBe(' c\n---\n');
  expect(bodyOf('No frontmatter')).toBe('No frontmatter');
});

test('a repair is recorded, and a fault is placed on the line as written', () => {
  expect(readFrontmatter(markdown('a: b: c'))).toMatchObject({ repaired: true });
  expect(readFrontmatter(markdown('a: b\nc: "d" e')).fault).toMatchObject({ kind: 'syntax', offset: 16 });
});

test('frontmatter in another language is never run', () => {
  expect(readFrontmatter('---js\n{ a: process.exit(1) }\n---\n').data).toEqual({});
});
