import { markdownOf } from '../../../catalog/markdown/markdown';
import type { Rule } from '../../rule';

export const unclosedFence: Rule = {
  id: 'unclosed-fence',
  severity: 'warning',
  summary: 'A code fence is never closed, so the rest of the file is read as code.',
  anyDocument: true,
  example: () => ({
    wrong: { 'CLAUDE.md': '```sh\nnpm test\n\nNever skip a test.\n' },
    right: { 'CLAUDE.md': '```sh\nnpm test\n```\n\nNever skip a test.\n' },
  }),
  markdown(entry, { isThorough, report }) {
    const markdown = markdownOf(entry);
    const last = markdown.unclosedBlock;
    if (!last) return;
    const nested = markdown.nestedExamples.at(-1);
    if (nested) {
      report({
        at: nested.start,
        // A model pairs the fences as their author meant; only rendering suffers.
        severity: 'info',
        message:
          'This code block holds a fence as long as its own, so it ends early and a later fence is left unclosed.',
        help: 'open and close the outer block with more backticks than the inner ones',
      });
      return;
    }
    // A stray fence at the end, or a template that runs to it, hides no instruction.
    const rest = entry.source.text.slice(last.start + last.marker.length);
    const hidesText =
      !/^(md|markdown)$/.test(last.language) &&
      (last.language === '' ? /\n\r?\n#+ / : /\S[ \t\r]*\n\r?\n\S/).test(rest);
    report({
      at: last.start,
      severity: isThorough || (hidesText && entry.kind !== 'doc') ? undefined : 'info',
      message: 'This code fence is unclosed, so the rest of the file is read as a code block.',
      help: `add the missing closing fence, a line of ${last.marker.length} ${last.marker.startsWith('~') ? 'tildes' : 'backticks'}`,
    });
  },
};
