import type { MarkdownIt, StateBlock } from 'markdown-it';
import { markdownIt } from '../../platform/on-demand';

let parser: MarkdownIt | undefined;

/** Keeps a comment in one piece across blank lines and fences. */
function commentBlock(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  if (!state.src.startsWith('<!--', start) || start > Number(state.env.lastCommentEnd)) return false;
  if (silent) return true;
  const end = state.src.indexOf('-->', start);
  state.line = line + 1;
  while (state.line < endLine && (state.bMarks[state.line] ?? Infinity) <= end) state.line++;
  state.push('inline', '', 0).map = [line, state.line];
  return true;
}

/** Loading markdown-it takes 3 ms, and most files can be judged without it. */
export function markdownParser(): MarkdownIt {
  if (parser) return parser;
  // Prompts wrap Markdown in tags such as <instructions>, and a model reads through them.
  parser = markdownIt()({ html: true }).disable('html_block');
  parser.block.ruler.before('fence', 'comment', commentBlock, { alt: ['paragraph'] });
  return parser;
}
