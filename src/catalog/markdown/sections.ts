// A heading at the margin ends every block before it, so the text between two can be parsed alone.
import { firstWhere } from '../../platform/search';
import type { Span } from '../../platform/text';
import { parseBlocks, type Blocks } from './blocks';
import { findInlines, type Inlines } from './inline';
import { plainStartOf, type PlainStart } from './plain';

/** The one of `spans`, which are in order and apart, that holds an offset. */
export function spanAt<Found extends Span>(spans: readonly Found[], offset: number): Found | undefined {
  const span = spans[firstWhere(spans.length, (at) => (spans[at]?.end ?? 0) > offset)];
  return span && span.start <= offset ? span : undefined;
}

export class Section implements Span {
  #blocks?: Blocks;
  #inlines?: Inlines;
  #plain?: PlainStart;

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly end: number,
  ) {}

  /** The heading that opens it, as written; empty for what comes before the first. */
  get title(): string {
    return /^#+ (.*)/.exec(this.text.slice(this.start, this.end))?.[1] ?? '';
  }

  get plain(): PlainStart {
    return (this.#plain ??= plainStartOf(this.text, this));
  }

  get blocks(): Blocks {
    return (this.#blocks ??= parseBlocks(this.text, this));
  }

  get inlines(): Inlines {
    return (this.#inlines ??= findInlines(this.text, this.blocks.runs));
  }
}

/** Cuts a text, from an offset on, at each heading that lies in no fence and no comment. */
export function sectionsOf(text: string, from: number, fences: Span[]): Section[] {
  const sections: Section[] = [];
  const lastCommentEnd = text.lastIndexOf('-->');
  // A heading is found from its `#`, which is rarer than a line end.
  const pattern = /#(?<=\n#)#{0,5} |<!--/g;
  pattern.lastIndex = from;
  let start = from;
  for (let match; (match = pattern.exec(text));) {
    const { index: at, 0: mark } = match;
    const fence = spanAt(fences, at);
    if (fence) pattern.lastIndex = Math.min(fence.end, text.length);
    else if (mark === '<!--' && at < lastCommentEnd) pattern.lastIndex = text.indexOf('-->', at);
    else if (mark !== '<!--' && at > start) {
      sections.push(new Section(text, start, at));
      start = at;
    }
  }
  return [...sections, new Section(text, start, text.length)];
}
