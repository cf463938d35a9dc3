import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isOutsideSpans } from '../../src/catalog/markdown/plain';
import { Section, spanAt } from '../../src/catalog/markdown/sections';

const FENCES = ['```', '```\n', '````\n', '```sh\n', '~~~\n'];
const MARGINS = ['\n', '\n\n', '\r\n', '- ', '> ', '1. ', ' ', '  ', '\t', '# h\n', '---\n'];
const INLINES = ['text', '`', '`a`', '\\', '<!--', '-->', '| a | b |\n|---|---|\n', '[a]: b "', '"'];
const pieces = fc.array(fc.constantFrom(...FENCES, ...MARGINS, ...INLINES), { maxLength: 14 });

test('what is said of plain text without the parser is what the parser says', () => {
  fc.assert(
    fc.property(pieces, (parts) => {
      const text = parts.join('');
      const section = new Section(text, 0, text.length);
      const { plain, blocks, inlines } = section;
      const offsets = Array.from({ length: plain.end }, (_, offset) => offset);
      expect(plain.code).toEqual(blocks.code.filter(({ start }) => start < plain.end));
      expect(offsets.filter((at) => spanAt(inlines.hidden, at))).toEqual([]);
      expect(
        offsets.filter((at) => isOutsideSpans(text, section, at) && spanAt(inlines.codeSpans, at)),
      ).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});
