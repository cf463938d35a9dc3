import { isComponent } from '../../../catalog/kinds';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { nearest } from '../../../platform/nearest';
import { isSpecimen, resolveLink } from '../../markdown/paths';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';
import { lacksAnchor } from './anchors';

const unnumbered = (anchor: string): string => anchor.replace(/^[\d.-]+/, '');

export const unresolvedLinkAnchor: Rule = {
  id: 'unresolved-link-anchor',
  severity: 'warning',
  summary: "A link's `#anchor` matches no heading in the file that it points at.",
  anyDocument: true,
  example: () => ({
    wrong: { 'CLAUDE.md': 'See [the setup](#install).\n\n## Setup\n' },
    right: { 'CLAUDE.md': 'See [the setup](#setup).\n\n## Setup\n' },
  }),
  markdown(entry, { catalog, isThorough, wantsAdvice, report }) {
    const markdown = markdownOf(entry);
    // Claude has the whole file before it, and people seldom browse a skill's own.
    const isOwnHarmless =
      !isThorough && (isComponent(entry.kind) || catalog.skillFolderOf(entry.path) !== undefined);
    for (const link of markdown.links) {
      const severity = link.path === '' && isOwnHarmless ? 'info' : undefined;
      if (severity && !wantsAdvice) continue;
      const file = link.path === '' ? entry.path : link.anchor && resolveLink(entry.path, link.path);
      // Tables of contributors use a dead anchor to carry a tooltip.
      if (
        !file ||
        entry.source.text.startsWith('" title=', link.end) ||
        !lacksAnchor(catalog, file, link.anchor)
      )
        continue;
      if (isSpecimen(catalog, entry.path) || !markdown.isRealLink(link)) continue;
      const linked = catalog.entryAt(file);
      const meant = nearest(link.anchor, markdownOf(linked).anchors.slice(0, 500));
      // Claude finds a heading whose number has changed.
      const isRenumbered = meant !== undefined && unnumbered(meant) === unnumbered(link.anchor);
      report({
        at: link.start,
        severity: isRenumbered && !isThorough && entry.kind !== 'doc' ? 'info' : severity,
        message: `The link to ${quoted(link.written)} is broken: no heading with that anchor exists in ${linked === entry ? 'this file' : quoted(link.path)}.`,
        help: meant
          ? `did you mean ${quoted(`#${meant}`)}?`
          : 'correct the anchor, or add the missing heading',
      });
    }
  },
};
