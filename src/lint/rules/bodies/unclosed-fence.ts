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
  markdown(entry, { report }) {
    const markdown = markdownOf(entry);
    const last = markdown.unclosedBlock;
    if (!last) return;
    const nested = markdown.nestedExamples.at(-1);
    if (nested) {
      report({
        at: nested.start,
        // With every fence paired as its author meant, a model reads it rightly; only rendering suffers.
        severity: nested.end >= last.start ? 'info' : undefined,
        message:
          'This code block holds a fence as long as its own, so it ends early and a later fence is left unclosed.',
        help: 'open and close the outer block with more backticks than the inner ones',
      });
      return;
    }
    report({
      at: last.start,
      message: 'This code fence is unclosed, so the rest of the file is read as a code block.',
      help: `add the missing closing fence, a line of ${last.marker.length} ${last.marker.startsWith('~') ? 'tildes' : 'backticks'}`,
    });
  },
};
