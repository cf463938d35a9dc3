import { isMissing } from '../../markdown/paths';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';
import { backtickPathsIn } from './backtick-paths';

export const unresolvedBacktickPath: Rule = {
  id: 'unresolved-backtick-path',
  severity: 'error',
  optIn: 'by-name',
  summary: 'A path in backticks names a file that does not exist.',
  anyDocument: true,
  example: () => ({
    given: { 'docs/setup.md': '# Setup\n' },
    wrong: { 'README.md': 'Start with `docs/install.md`.\n' },
    right: { 'README.md': 'Start with `docs/setup.md`.\n' },
  }),
  markdown(entry, { catalog, report }) {
    for (const { span, target } of backtickPathsIn(entry, catalog)) {
      // Git keeps no empty folder, so a folder may be absent for a time.
      if (span.text.endsWith('/') || !isMissing(catalog, target)) continue;
      report({
        at: span.start,
        message: `The path ${quoted(span.text)} does not exist in the repository.`,
        help: 'correct the path, or add the missing file',
      });
    }
  },
};
