// markdown-it gives inline tokens no offsets, so code spans and comments are found here.
import type { Span } from '../../platform/text';

export interface CodeSpan extends Span {
  /** What is between the backticks, trimmed. */
  text: string;
}

export interface Inlines {
  codeSpans: CodeSpan[];
  /** Comments, and `<code>` and `<pre>` elements. */
  hidden: Span[];
}

const CLOSERS = new Map([
  ['<!--', '-->'],
  ['<code>', '</code>'],
  ['<pre>', '</pre>'],
]);

function scanRun(run: string, offset: number, found: Inlines): void {
  const marks = [...run.matchAll(/`+|<!--|-->|<\/?(?:code|pre)>/g)];
  // One pass from the end pairs each mark with its closer, however many are left open.
  const next = new Map<string, number>();
  const ends: (number | undefined)[] = [];
  for (const { index, 0: mark } of marks.toReversed()) {
    const isEscaped = run[index - 1] === '\\' && run[index - 2] !== '\\';
    const closer = mark.startsWith('`') ? mark : CLOSERS.get(mark);
    ends.push(isEscaped || closer === undefined ? undefined : next.get(closer));
    next.set(mark, index + mark.length);
  }

  let reached = 0;
  for (const { index, 0: mark } of marks) {
    const end = ends.pop();
    if (index < reached || end === undefined) continue;
    reached = end;
    const span = { start: offset + index, end: offset + end };
    if (CLOSERS.has(mark)) found.hidden.push(span);
    else found.codeSpans.push({ ...span, text: run.slice(index + mark.length, end - mark.length).trim() });
  }
}

export function findInlines(text: string, runs: Span[]): Inlines {
  const found: Inlines = { codeSpans: [], hidden: [] };
  for (const { start, end } of runs) scanRun(text.slice(start, end), start, found);
  return found;
}
