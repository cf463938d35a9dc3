import type { Token } from 'markdown-it';
import { Lines, type Span } from '../../platform/text';
import { markdownParser } from './parser';

/** A fenced or indented block of code, in whole lines. */
export interface CodeBlock extends Span {
  /** The first word after the opening fence, in lower case. */
  language: string;
  /** The opening backticks or tildes; empty if the block is indented. */
  marker: string;
  closed: boolean;
}

export interface Heading extends Span {
  /** As written, with its inline markup. */
  text: string;
}

export interface Blocks {
  code: CodeBlock[];
  headings: Heading[];
  /** Paragraphs, headings and table rows: a code span cannot reach from one into the next. */
  runs: Span[];
}

export const languageOf = (info: string): string => /[^\s,{]+/.exec(info)?.[0].toLowerCase() ?? '';

/** The blocks in a stretch of `text`. */
export function parseBlocks(text: string, { start: from, end }: Span): Blocks {
  const body = text.slice(from, end);
  const lines = new Lines(body);
  // Offsets come from line numbers, so the parser can be given plain line ends.
  const source = body.replaceAll('\r\n', '\n') + (body.endsWith('\n') ? '' : '\n');
  const parser = markdownParser();
  const tokens: Token[] = [];
  parser.block.parse(source, parser, { lastCommentEnd: source.lastIndexOf('-->') }, tokens);

  const blocks: Blocks = { code: [], headings: [], runs: [] };
  tokens.forEach(({ type, map, info, markup, content }, index) => {
    if (!map) return;
    const [first, last] = map;
    const span = { start: from + lines.startOf(first + 1), end: from + lines.startOf(last + 1) };
    if (type === 'inline' || type === 'tr_open') blocks.runs.push(span);
    if (type === 'heading_open') blocks.headings.push({ ...span, text: tokens[index + 1]?.content ?? '' });
    if (type === 'code_block') blocks.code.push({ ...span, language: '', marker: '', closed: true });
    if (type === 'fence') {
      const closed = new Lines(content).count + 2 === last - first;
      blocks.code.push({ ...span, language: languageOf(info), marker: markup, closed });
    }
  });
  return blocks;
}
