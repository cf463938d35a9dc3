import { applyPatch, structuredPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffText } from '../../src/report/diff';
import { createStyle } from '../../src/report/style';

const diff = (before, after) => diffText('a.md', before, after, createStyle(false));

test('a small change has two lines around it', () => {
  expect(diff('1\n2\n3\n4\n5\n6\n7\n', '1\n2\n3\nfour\n5\n6\n7\n')).toBe(
    '--- a/a.md\n+++ b/a.md\n@@ -2,5 +2,5 @@\n 2\n 3\n-4\n+four\n 5\n 6',
  );
});

test('a diff of any size turns the one text into the other', () => {
  const text = fc
    .array(fc.nat(30), { minLength: 1, maxLength: 500, size: 'max' })
    .chain((lines) => fc.constantFrom(lines.join('\n'), `${lines.join('\n')}\n`));
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, `${diff(before, after)}\n`)).toBe(after);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('past the search for the shortest diff, lines changed in place are still shown as just that', () => {
  const text = (name) => Array.from({ length: 150 }, (_, at) => `[${at}](${name}.md)\n\n`).join('');
  const [{ lines }] = structuredPatch('', '', text('A'), text('a')).hunks;
  expect(diff(text('A'), text('a')).split('\n').slice(3)).toEqual(lines);
});
