import { isMarkdown, type Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import type { Link } from '../../../catalog/markdown/links';
import { nearest } from '../../../platform/nearest';
import { memo } from '../../../platform/values';
import { isPlaceholder, isSpecimen, resolveLink } from '../../markdown/paths';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';

/** Renderers disagree on punctuation, case and runs of dashes, and no reader is misled by those. */
const loosely = (anchor: string): string =>
  anchor.toLowerCase().replace(/^user-content-|\ufe0f|[\s!-/:-@[-`{-~]/g, '');

/** GitHub's own anchors, and the routes of single-page sites. */
const NOT_A_HEADING = /^(?:top$|readme$|L\d|[/!:])|=/;

const titles = new WeakMap<Entry, Set<string>>();
const anchors = new WeakMap<Entry, Set<string>>();

/** Most anchors name a plain heading, which is found without parsing. */
const hasPlainHeading = (entry: Entry, anchor: string): boolean =>
  memo(titles, entry, () => new Set(markdownOf(entry).sections.map(({ title }) => loosely(title)))).has(
    anchor,
  );

const hasAnchor = (entry: Entry, anchor: string): boolean =>
  memo(anchors, entry, () => new Set(markdownOf(entry).anchors.map(loosely))).has(anchor);

function namesHeading({ source }: Entry, { anchor, end }: Link): boolean {
  // Tables of contributors use a dead anchor to carry a tooltip.
  const isTooltip = source.text.startsWith('" title=', end);
  return anchor !== '' && !NOT_A_HEADING.test(anchor) && !isPlaceholder(anchor) && !isTooltip;
}

function linkedEntry(entry: Entry, catalog: Catalog, { path }: Link): Entry | undefined {
  if (path === '') return entry;
  const target = resolveLink(entry.path, path);
  if (target === undefined || !isMarkdown(target) || catalog.tree.typeOf(target) !== 'file') return undefined;
  const linked = catalog.entryAt(target);
  return linked.source.unreadable === undefined ? linked : undefined;
}

export const unresolvedLinkAnchor: Rule = {
  id: 'unresolved-link-anchor',
  severity: 'warning',
  summary: "A link's `#anchor` matches no heading in the file that it points at.",
  anyDocument: true,
  example: () => ({
    wrong: { 'README.md': 'See [the setup](#install).\n\n## Setup\n' },
    right: { 'README.md': 'See [the setup](#setup).\n\n## Setup\n' },
  }),
  markdown(entry, { catalog, report }) {
    const markdown = markdownOf(entry);
    for (const link of markdown.links) {
      const linked = namesHeading(entry, link) ? linkedEntry(entry, catalog, link) : undefined;
      if (!linked || hasPlainHeading(linked, loosely(link.anchor))) continue;
      if (isSpecimen(catalog, entry.path) || !markdown.isRealLink(link)) continue;
      if (hasAnchor(linked, loosely(link.anchor))) continue;
      const meant = nearest(link.anchor, markdownOf(linked).anchors.slice(0, 500));
      report({
        at: link.start,
        message: `The link to ${quoted(link.written)} is broken: no heading with that anchor exists in ${linked === entry ? 'this file' : quoted(link.path)}.`,
        help: meant
          ? `did you mean ${quoted(`#${meant}`)}?`
          : 'correct the anchor, or add the missing heading',
      });
    }
  },
};
