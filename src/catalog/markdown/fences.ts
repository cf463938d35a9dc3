// Fences read by their lines alone, as their author pairs them. This needs no parser.
import type { Span } from '../../platform/text';

export interface FenceLine extends Span {
  marker: string;
  /** With nothing after the marker, the line can close a block. */
  bare: boolean;
}

/** What can stand before a fence on its line: indentation, quote marks and a list bullet. */
const MARGIN = /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?$/;

export function fenceLinesIn(text: string, from: number): FenceLine[] {
  const lines: FenceLine[] = [];
  // A pattern with one way to start is much quicker.
  const pattern = text.includes('~~~', from) ? /(````*|~~~~*)([^\n]*)/g : /(````*)([^\n]*)/g;
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(text));) {
    const { index: start, 1: marker = '', 2: info = '' } = match;
    const isFirst =
      text[start - 1] === '\n' || MARGIN.test(text.slice(text.lastIndexOf('\n', start) + 1, start));
    if (isFirst && !info.includes('`')) {
      lines.push({ start, end: pattern.lastIndex, marker, bare: info.trim() === '' });
    }
  }
  return lines;
}

/** From each opening fence to the one that closes it, or to infinity. */
export function pairFences(lines: FenceLine[]): Span[] {
  const spans: Span[] = [];
  let open: FenceLine | undefined;
  for (const line of lines) {
    if (!open) open = line;
    else if (line.bare && line.marker.startsWith(open.marker)) {
      spans.push({ start: open.start, end: line.end });
      open = undefined;
    }
  }
  return open ? [...spans, { start: open.start, end: Infinity }] : spans;
}

/**
 * Examples that show fenced code inside a fence of the same length. Markdown ends one at its first
 * inner closer, and the rest of it then passes for prose.
 */
export function nestedExamplesIn(lines: FenceLine[]): Span[] {
  const examples: Span[] = [];
  let outer: FenceLine | undefined;
  let depth = 0;
  let isNested = false;
  for (const line of lines) {
    if (outer && !line.marker.startsWith(outer.marker)) continue;
    if (!outer) {
      outer = line;
      depth = 1;
      isNested = false;
    } else if (!line.bare) {
      depth++;
      isNested = true;
    } else if (--depth === 0) {
      if (isNested) examples.push({ start: outer.start, end: line.end });
      outer = undefined;
    }
  }
  return examples;
}
