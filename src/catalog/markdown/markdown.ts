import type { Span } from '../../platform/text';
import { memo } from '../../platform/values';
import type { Entry } from '../entry';
import { anchorsOf } from './anchors';
import type { CodeBlock, Heading } from './blocks';
import { fenceLinesIn, nestedExamplesIn, pairFences, type FenceLine } from './fences';
import type { CodeSpan } from './inline';
import { localLinksIn, type Link } from './links';
import { isOutsideSpans } from './plain';
import { sectionsOf, spanAt, type Section } from './sections';

/** The text with spaces in place of each span. Line ends stay. */
function blank(text: string, spans: Span[]): string {
  let result = '';
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const from = Math.max(start, result.length);
    result += text.slice(result.length, from);
    result += text.slice(from, end).replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
  }
  return result + text.slice(result.length);
}

/**
 * The structure of an entry's body. Offsets point into the whole file's text. Parsing is the dearest
 * thing that a rule can ask for. A list, or `prose`, parses the whole body, and a question about one
 * offset only its section: so look for a fault in the raw text, and then ask whether it is an example.
 */
export class Markdown {
  readonly #text: string;
  readonly #bodyStart: number;
  #fenceLines?: FenceLine[];
  #fencePairs?: Span[];
  #nested?: Span[];
  #sections?: Section[];
  #prose?: string;
  #anchors?: string[];
  #links?: Link[];
  #referenced?: Set<string>;

  constructor({ source, frontmatter }: Entry) {
    this.#text = source.text;
    this.#bodyStart = frontmatter.bodyStart;
  }

  get #fences(): FenceLine[] {
    return (this.#fenceLines ??= fenceLinesIn(this.#text, this.#bodyStart));
  }

  get #pairs(): Span[] {
    return (this.#fencePairs ??= pairFences(this.#fences));
  }

  get sections(): Section[] {
    return (this.#sections ??= sectionsOf(this.#text, this.#bodyStart, this.#pairs));
  }

  /** Fenced examples that hold fences of their own, as far as their author meant them to reach. */
  get nestedExamples(): Span[] {
    return (this.#nested ??= nestedExamplesIn(this.#fences));
  }

  /** The last block of code, if no fence closes it. */
  get unclosedBlock(): CodeBlock | undefined {
    if (this.#pairs.at(-1)?.end !== Infinity) return undefined;
    const last = this.sections.at(-1)?.blocks.code.at(-1);
    return last?.closed ? undefined : last;
  }

  get codeBlocks(): CodeBlock[] {
    return this.sections.flatMap(({ blocks }) => blocks.code);
  }

  get codeSpans(): CodeSpan[] {
    return this.sections.flatMap(({ inlines }) => inlines.codeSpans);
  }

  get headings(): Heading[] {
    return this.sections.flatMap(({ blocks }) => blocks.headings);
  }

  get anchors(): string[] {
    return (this.#anchors ??= anchorsOf(this.headings, this.prose));
  }

  /** The file's text, at the same length, with frontmatter, code and comments blanked. */
  get prose(): string {
    return (this.#prose ??= blank(this.#text, [
      { start: 0, end: this.#bodyStart },
      ...this.codeBlocks,
      ...this.nestedExamples,
      ...this.codeSpans,
      ...this.sections.flatMap(({ inlines }) => inlines.hidden),
    ]));
  }

  /** All that is written as a local link, examples included. This parses nothing. */
  get links(): Link[] {
    return (this.#links ??= localLinksIn(this.#text));
  }

  /** Whether one of `links` is really one: it lies in the prose, not in an example, and a definition is used. */
  isRealLink({ start, label, defines }: Link): boolean {
    if (defines !== undefined && !this.#references.has(defines.toLowerCase())) return false;
    return this.isProse(start) && this.isProse(label?.start ?? start);
  }

  /** Each `[name]` that is neither a definition nor the text of a link with a target of its own. */
  get #references(): Set<string> {
    return (this.#referenced ??= new Set(
      this.#text.toLowerCase().match(/\[[^[\]\n]{1,100}\](?![(:]|\[[^\]])/g),
    ));
  }

  /** The block of code around an offset. All of a nested example counts as one block of Markdown. */
  codeBlockAt(offset: number): CodeBlock | undefined {
    const example = spanAt(this.nestedExamples, offset);
    if (example) return { ...example, language: 'markdown', marker: '```', closed: true };
    const section = spanAt(this.sections, offset);
    return section && spanAt((offset < section.plain.end ? section.plain : section.blocks).code, offset);
  }

  codeSpanAt(offset: number): CodeSpan | undefined {
    const section = spanAt(this.sections, offset);
    if (!section || (offset < section.plain.end && isOutsideSpans(this.#text, section, offset)))
      return undefined;
    return spanAt(section.inlines.codeSpans, offset);
  }

  /** Whether an offset lies in the running text, its code spans included. */
  isText(offset: number): boolean {
    const section = spanAt(this.sections, offset);
    if (!section || this.codeBlockAt(offset)) return false;
    return offset < section.plain.end || !spanAt(section.inlines.hidden, offset);
  }

  /** Whether an offset lies in the running text, and outside its code spans. */
  isProse(offset: number): boolean {
    return this.isText(offset) && !this.codeSpanAt(offset);
  }
}

const views = new WeakMap<Entry, Markdown>();

export const markdownOf = (entry: Entry): Markdown => memo(views, entry, () => new Markdown(entry));
