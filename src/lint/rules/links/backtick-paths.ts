import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import type { CodeSpan } from '../../../catalog/markdown/inline';
import { hasFileType } from '../../../claude/imports';
import { folderOf } from '../../../claude/layout';
import { resolveFrom } from '../../markdown/paths';

const SIGN_OF_CODE = /[\s*?[\]{}()<>"':$=@~|\\]|\/\/|\.\.\./;
/** `./a`, `/a/b` or `a/`. */
const SHAPE_OF_PATH = /^\.\.?\/|^\/.+\/|.\/$/;
const REST_OF_LINK_TEXT = /^[^[\]\n]*\][([]/;

/** As docgarden has it, a path shows itself by its start, its extension or a final slash. */
const isPath = (text: string): boolean =>
  !SIGN_OF_CODE.test(text) && (SHAPE_OF_PATH.test(text) || hasFileType(text));

/** The code spans that hold a path, each with where it leads: from the root, unless it starts with a dot. */
export function backtickPathsIn(entry: Entry, catalog: Catalog): { span: CodeSpan; target: string }[] {
  if (!entry.source.text.includes('`')) return [];
  const markdown = markdownOf(entry);
  const folder = folderOf(entry.path);
  return markdown.codeSpans.flatMap((span) => {
    if (!isPath(span.text) || !markdown.isText(span.start)) return [];
    // A link's text is judged with its link.
    if (REST_OF_LINK_TEXT.test(markdown.prose.slice(span.end, span.end + 200))) return [];
    const bases = /^\.\.?\//.test(span.text)
      ? [folder]
      : ['', folder, catalog.skillFolderOf(entry.path) ?? ''];
    const targets = bases.map((base) => resolveFrom(base, `./${span.text}`));
    const target = targets.find((path) => path !== undefined && catalog.tree.exists(path)) ?? targets[0];
    return target === undefined || target === '' ? [] : [{ span, target }];
  });
}
