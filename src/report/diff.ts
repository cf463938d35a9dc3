import { diffArrays } from 'diff';
import { oneLine, printable } from '../platform/text';
import type { Style } from './style';

const CONTEXT = 2;

/** The search for the shortest diff takes time with the square of the changes, so it stops at this many. */
const MOST_EDITS = 200;

const signed = (sign: string, lines: string[]): string[] => lines.map((line) => sign + line);

/** The nearest pair of equal lines from these two places on; else the two ends. */
function nextMatch(before: string[], after: string[], from: number, to: number): [number, number] {
  const [seenBefore, seenAfter] = [new Map<string, number>(), new Map<string, number>()];
  for (let step = 0; from + step < before.length || to + step < after.length; step++) {
    const [old, fresh] = [before[from + step], after[to + step]];
    if (old !== undefined && !seenBefore.has(old)) seenBefore.set(old, from + step);
    if (fresh !== undefined && !seenAfter.has(fresh)) seenAfter.set(fresh, to + step);
    const [inAfter, inBefore] = [seenAfter.get(old ?? ''), seenBefore.get(fresh ?? '')];
    if (inAfter !== undefined) return [from + step, inAfter];
    if (inBefore !== undefined) return [inBefore, to + step];
  }
  return [before.length, after.length];
}

/** A diff in one pass: right, though not always the shortest. */
function quickDiff(before: string[], after: string[]): string[] {
  const parts: string[][] = [];
  for (let [from, to] = [0, 0]; from < before.length || to < after.length;) {
    const [old, fresh] = nextMatch(before, after, from, to);
    parts.push(signed('-', before.slice(from, old)), signed('+', after.slice(to, fresh)));
    parts.push(signed(' ', before.slice(old, old + 1)));
    [from, to] = [old + 1, fresh + 1];
  }
  return parts.flat();
}

/** Every line of both texts, with its sign before it and its line end after it. */
function signedLines(before: string, after: string): string[] {
  const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const shortest = diffArrays(old, fresh, { maxEditLength: MOST_EDITS });
  return (
    shortest?.flatMap(({ added, removed, value }) => signed(added ? '+' : removed ? '-' : ' ', value)) ??
    quickDiff(old, fresh)
  );
}

interface Hunk {
  oldStart: number;
  newStart: number;
  lines: string[];
}

function hunksOf(lines: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [oldStart, newStart] = [1, 1];
  let open: Hunk | undefined;
  for (const [at, line] of lines.entries()) {
    const around = lines.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1);
    if (around.every((other) => other.startsWith(' '))) open = undefined;
    else if (!open) hunks.push((open = { oldStart, newStart, lines: [] }));
    open?.lines.push(line);
    if (!line.startsWith('+')) oldStart++;
    if (!line.startsWith('-')) newStart++;
  }
  return hunks;
}

function hunkText({ oldStart, newStart, lines }: Hunk, style: Style): string {
  const without = (sign: string): number => lines.filter((line) => !line.startsWith(sign)).length;
  const paint = (line: string): string =>
    line.startsWith('+') ? style.green(line) : line.startsWith('-') ? style.red(line) : line;
  return [
    style.cyan(`@@ -${oldStart},${without('+')} +${newStart},${without('-')} @@`),
    ...lines.flatMap((line) => [
      paint(printable(line.replace(/\r?\n$/, ''))),
      ...(line.endsWith('\n') ? [] : ['\\ No newline at end of file']),
    ]),
  ].join('\n');
}

/** A unified diff of one file, for reading. */
export function diffText(path: string, before: string, after: string, style: Style): string {
  const hunks = hunksOf(signedLines(before, after)).map((hunk) => hunkText(hunk, style));
  return [style.bold(`--- a/${oneLine(path)}`), style.bold(`+++ b/${oneLine(path)}`), ...hunks].join('\n');
}
