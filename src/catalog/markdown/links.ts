import { matchesIn, type Span } from '../../platform/text';

/** Where a link, an image or a definition points. The span is that of `written`. */
export interface Link extends Span {
  written: string;
  /** Decoded, and empty for a link within the file. */
  path: string;
  /** Decoded, without its `#`. */
  anchor: string;
  /** For `[text](target)`: from its opening bracket to its closing one. */
  label?: Span;
  /** For `[name]: target`: the name, in its brackets. */
  defines?: string;
}

const MAX_LABEL = 1000;

// Each pattern captures what leads up to the target, then the target in one of two spellings.
// Every repeat is bounded, so that a long line takes linear time.

/** `](target)` or `](<target>)`, perhaps with a title. */
const INLINE =
  /(\]\(\s{0,9})(?:<([^<>\n]{1,999})>|((?:[^\s()<]|\([^\s()]{0,99}\)){1,999}))(?:\s{1,9}(?:"[^"]{0,999}"|'[^']{0,999}'))?\s{0,9}\)/g;
/** `[label]: target`, but not a footnote. */
const DEFINITION =
  /(\]:(?<=^ {0,3}\[[^^\n[\]][^\n[\]]{0,99}\]:)[ \t]{0,9})(?:<([^<>\n]{1,999})>|(\S{1,999}))(?=[ \t]{0,9}$|[ \t]{1,9}["'(])/gm;
/** `<a href="target">` and `<img src='target'>`. */
const ATTRIBUTE = /(<(?:a|img)\s[^<>]{0,300}?(?<=\s)(?:href|src)=)(?:"([^"\n]{1,999})"|'([^'\n]{1,999})')/g;

/** Each pattern, with the signs that it cannot match without, which are quicker to look for. */
const FORMS = [
  { pattern: INLINE, signs: [']('] },
  { pattern: DEFINITION, signs: [']:'] },
  { pattern: ATTRIBUTE, signs: ['href=', 'src='] },
];

/** A query between the two is dropped. */
const PATH_AND_ANCHOR = /^([^#?]*)[^#]*#?(.*)/;

const isRemote = (target: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(target);

function decode(part: string): string {
  const text = part.replace(/\\([_()*#[\] ])/g, '$1').replaceAll('&amp;', '&');
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function labelBefore(text: string, closer: number): Span | undefined {
  let depth = 0;
  for (let at = closer; at >= Math.max(0, closer - MAX_LABEL); at--) {
    if (text[at - 1] === '\\') {
      if (at === closer) return undefined;
    } else if (text[at] === ']') depth++;
    else if (text[at] === '[' && --depth === 0) return { start: at, end: closer + 1 };
  }
  return undefined;
}

/** Whatever in a text is written as a link to a local file or an anchor, be it in prose or in code. */
export function localLinksIn(text: string): Link[] {
  const links: Link[] = [];
  for (const { pattern, signs } of FORMS) {
    if (!signs.some((sign) => text.includes(sign))) continue;
    for (const { index, 1: lead = '', 2: enclosed, 3: other } of matchesIn(text, pattern)) {
      const written = enclosed ?? other ?? '';
      if (isRemote(written)) continue;
      const label = pattern === INLINE ? labelBefore(text, index) : undefined;
      if (pattern === INLINE && !label) continue;
      const hasDelimiter = enclosed !== undefined || pattern === ATTRIBUTE;
      const start = index + lead.length + (hasDelimiter ? 1 : 0);
      const [, path = '', anchor = ''] = PATH_AND_ANCHOR.exec(written) ?? [];
      const end = start + written.length;
      const defines =
        pattern === DEFINITION ? text.slice(text.lastIndexOf('[', index), index + 1) : undefined;
      links.push({ start, end, written, path: decode(path), anchor: decode(anchor), label, defines });
    }
  }
  return links.sort((a, b) => a.start - b.start);
}
