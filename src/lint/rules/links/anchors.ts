import { isMarkdown, type Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { memo } from '../../../platform/values';
import { isPlaceholder } from '../../markdown/paths';
import { siteAddsAnchors } from './sites';

/** Renderers disagree on punctuation, case, accents, emoji and runs of dashes, and no reader is misled by those. */
const loosely = (anchor: string): string =>
  anchor
    .toLowerCase()
    .normalize('NFD')
    .replace(/^user-content-|[\u0300-\u036f]|\ufe0f|[\s!-/:-@[-`{-~\u2000-\u2bff\ud800-\udfff]/g, '');

/** GitHub's own anchors, and the routes of single-page sites. */
const NOT_A_HEADING = /^(?:top$|readme$|L\d|[/!:]|$)|=/;

/** It counts in a fence too, as a nested example can make the rest of a file look like code. */
const SUBHEADING = /^#{2,6} .*/gm;

const titles = new WeakMap<Entry, Set<string>>();
const anchors = new WeakMap<Entry, Set<string>>();

/** Whether a file is Markdown that surely has no such anchor. Most name a plain heading, which is found without parsing. */
export function lacksAnchor(catalog: Catalog, file: string, anchor: string): boolean {
  if (NOT_A_HEADING.test(anchor) || !isMarkdown(file) || catalog.tree.typeOf(file) !== 'file') return false;
  const entry = catalog.entryAt(file);
  const markdown = markdownOf(entry);
  const wanted = loosely(anchor);
  return (
    entry.source.unreadable === undefined &&
    !memo(titles, entry, () => new Set(entry.source.text.match(SUBHEADING)?.map(loosely))).has(wanted) &&
    !isPlaceholder(anchor) &&
    !siteAddsAnchors(entry, catalog) &&
    !memo(anchors, entry, () => new Set(markdown.anchors.map(loosely))).has(wanted)
  );
}
