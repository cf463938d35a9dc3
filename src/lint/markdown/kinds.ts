// Sorts of Markdown file that several rules treat alike.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { fieldOf } from '../../claude/frontmatter/frontmatter';

/** The client reads the same keys in both, and calls them the same way. */
export const isSkillOrCommand = ({ kind }: Entry): boolean => kind === 'skill' || kind === 'command';

export const isInPlugin = ({ home }: Entry): boolean => home?.type === 'plugin';

/** A plain document counts only if a skill bundles it. */
export const isReadByClaude = ({ kind, path }: Entry, catalog: Catalog): boolean =>
  kind !== 'doc' || catalog.skillFolderOf(path) !== undefined;

/** As in `{{name}}`, `<name>`, `[name]` and `$NAME`. */
const OPENS_BLANK = /^["']?[{<[$]/;

/** A pattern for new skills or agents: no home loads it or it is called one, and its name is yet to be filled in. */
export function isTemplate({ discovered, path, frontmatter, source }: Entry): boolean {
  const span =
    discovered && !/template[^/]*$/i.test(path) ? undefined : fieldOf(frontmatter, 'name')?.valueSpan;
  return span !== undefined && OPENS_BLANK.test(source.text.slice(span.start, span.end));
}
