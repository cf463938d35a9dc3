import { firstWhere } from './search';

/** Offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface TextEdit extends Span {
  text: string;
}

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Converts between offsets and lines. */
export class Lines {
  readonly #starts = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1);
  }

  /** As an editor counts them: a final line end opens no new line. */
  get count(): number {
    return this.#starts.length - (this.#starts.at(-1) === this.text.length ? 1 : 0);
  }

  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.text.length;
  }

  /** The line's text, without its line end. */
  at(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$/, '');
  }

  /** An offset past the last character gives the end of the last line. */
  positionOf(offset: number): Position {
    const line = Math.max(
      1,
      firstWhere(this.count, (at) => this.startOf(at + 1) > offset),
    );
    return { line, column: Math.max(0, Math.min(offset - this.startOf(line), this.at(line).length)) + 1 };
  }
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, done] = ['', 0];
  for (const edit of edits.toSorted((a, b) => b.start - a.start).reverse()) {
    result += text.slice(done, edit.start) + edit.text;
    done = Math.max(done, edit.end);
  }
  return result + text.slice(done);
}

export const lineEndOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n';

// eslint-disable-next-line no-control-regex -- these are what it removes
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** One UTF-16 unit, as JSON and YAML escape it. */
export const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Makes a user's text safe for a terminal: escapes and direction overrides are shown, not obeyed. */
export const printable = (text: string): string => text.replaceAll('\r\n', '\n').replace(CONTROLS, '\ufffd');

/** JSON that is safe for a terminal too. `JSON.stringify` escapes only the ASCII controls. */
export const printableJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(CONTROLS, unicodeEscape);

/** The text on one printable line, cut to `limit` characters. */
export function oneLine(text: string, limit = Infinity): string {
  const line = printable(text.replace(/\s+/g, ' ').trim());
  return line.length > limit ? `${line.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

/** `1 file`, `1,200 files`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A whole number with thousands separators. `toLocaleString` takes 10 ms to start. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** An order that is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The matches of a global pattern that cannot match nothing. `matchAll` copies its pattern on every call. */
export function matchesIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match?.[0]; match = pattern.exec(text)) matches.push(match);
  return matches;
}
