import { asLinkTarget, routeFrom } from '../../markdown/paths';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';
import { backtickPathsIn } from './backtick-paths';

export const preferLinksForLocalPaths: Rule = {
  id: 'prefer-links-for-local-paths',
  severity: 'error',
  optIn: 'by-name',
  summary: 'A file of the repository is named in backticks, where a link could be followed and checked.',
  fixable: true,
  anyDocument: true,
  example: () => ({
    given: { 'docs/setup.md': '# Setup\n' },
    wrong: { 'README.md': 'Start with `docs/setup.md`.\n' },
    right: { 'README.md': 'Start with [docs/setup.md](docs/setup.md).\n' },
  }),
  markdown(entry, { catalog, report }) {
    for (const { span, target } of backtickPathsIn(entry, catalog)) {
      const type = catalog.tree.typeOf(target);
      // After `!` the span is a command to run, and a link there would be an image.
      if (!type || entry.source.text[span.start - 1] === '!') continue;
      const route = span.text.startsWith('/') ? `/${target}` : routeFrom(entry.path, target);
      const label = span.text.replace(/(?<![a-z\d])_|_(?![a-z\d])/gi, '\\_');
      const text = `[${label}](${asLinkTarget(route)}${type === 'folder' ? '/' : ''})`;
      report({
        at: span.start,
        message: `The path ${quoted(span.text)} is in backticks, and this repository asks for links.`,
        help: `write ${quoted(text)}`,
        fix: { edits: [{ start: span.start, end: span.end, text }] },
      });
    }
  },
};
