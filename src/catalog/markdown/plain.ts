// Most prompts are running text and fences at the margin. What a pattern can say of those for certain needs no parser.
import type { Span } from '../../platform/text';
import { languageOf, type CodeBlock } from './blocks';

/** As much of a section as holds no indent, no tag and no fence but closed ones at the margin. */
export interface PlainStart {
  end: number;
  code: CodeBlock[];
}

/** Code and hidden text cannot start without one of these: a fence, an indent or a tag. */
const BLOCK_SIGN = /```|~~~| {4}|\t|</g;
const OPENING_FENCE = /(?<![^\n])(`{3,})([^`\n]*)\n/y;
const CLOSING_FENCE = /\n {0,3}(`{3,})[ \t]*(?=\r?\n|$)/g;

function fenceAt(text: string, start: number): CodeBlock | undefined {
  OPENING_FENCE.lastIndex = start;
  const [, marker, info = ''] = OPENING_FENCE.exec(text) ?? [];
  if (marker === undefined) return undefined;
  CLOSING_FENCE.lastIndex = OPENING_FENCE.lastIndex - 1;
  for (let match; (match = CLOSING_FENCE.exec(text));) {
    if (!match[1]?.startsWith(marker)) continue;
    const end = text.indexOf('\n', CLOSING_FENCE.lastIndex) + 1 || text.length;
    return { start, end, language: languageOf(info), marker, closed: true };
  }
  return undefined;
}

export function plainStartOf(whole: string, { start, end }: Span): PlainStart {
  const text = whole.slice(start, end);
  const code: CodeBlock[] = [];
  BLOCK_SIGN.lastIndex = 0;
  for (let sign; (sign = BLOCK_SIGN.exec(text));) {
    const fence = fenceAt(text, sign.index);
    if (!fence) return { end: start + text.lastIndexOf('\n', sign.index) + 1, code };
    code.push({ ...fence, start: start + fence.start, end: start + fence.end });
    BLOCK_SIGN.lastIndex = fence.end;
  }
  return { end, code };
}

/** How far back the start of a paragraph is looked for. */
const LONGEST_PARAGRAPH = 2000;
/** Each code span opens and closes on one line, with single backticks. */
const ALL_CLOSED = /^[^`]*(?:(?<!\\)`[^`\n]+`(?!`)[^`]*)*$/;

/** Whether an offset in the plain start of a section lies outside every code span for certain. */
export function isOutsideSpans(text: string, section: Span, offset: number): boolean {
  const from = Math.max(section.start, offset - LONGEST_PARAGRAPH);
  const before = text.slice(from, offset);
  const blankLine = Math.max(before.lastIndexOf('\n\n'), before.lastIndexOf('\n\r\n'));
  if (text[offset] === '`' || (blankLine === -1 && from > section.start)) return false;
  return ALL_CLOSED.test(before.slice(blankLine + 1));
}
