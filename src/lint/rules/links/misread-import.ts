// An import whose file exists, though not where the client looks for it.
import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { hasFileType, type Mention } from '../../../claude/imports';
import { folderOf, joinPath } from '../../../claude/layout';
import { respelled, routeFrom, whyRespelled } from '../../markdown/paths';
import type { Problem } from '../../rule';
import { lineAround } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';

interface Reading {
  /** The file that the author meant. */
  file: string;
  cause: string;
  /** Where the path ends, if it runs on past the mention. */
  end?: number;
  /** On macOS or Windows, the client may find the file. */
  worksElsewhere?: boolean;
  /** The `@` may not be meant as an import, and making it one adds a file to every session. */
  isGuess?: boolean;
}

const ROOT_PREFIX = /^(?:\$\{?CLAUDE_PROJECT_DIR\}?)?\//;
/** In quotes, or a few words up to an extension. */
const PATH_WITH_SPACES = /^"([^"]+)"|^\S+(?: \S+){1,5}?\.\w+/;

/** Ways to read a mention that the client does not try. */
function* otherReadings(entry: Entry, { tree }: Catalog, { path, start }: Mention): Generator<Reading> {
  const folder = folderOf(entry.path);
  if (ROOT_PREFIX.test(path)) {
    // `@/components/Nav.tsx` is a bundler's alias.
    if (path.startsWith('/') && !path.endsWith('.md')) return;
    const cause = path.startsWith('/')
      ? 'a leading slash means the root of the disk'
      : 'no variable is expanded in an import';
    for (const base of ['', folder]) yield { file: joinPath(base, path.replace(ROOT_PREFIX, '')), cause };
    return;
  }
  const spaced = PATH_WITH_SPACES.exec(lineAround(entry.source.text, start)[1]);
  if (spaced) {
    const cause = 'a space ends the path unless a backslash comes before it, and quotes do not help';
    yield { file: joinPath(folder, spaced[1] ?? spaced[0]), cause, end: start + spaced[0].length };
  }
  yield { file: joinPath(folder, path.replaceAll('%20', ' ')), cause: 'a path is not a URL' };
  // A plain lower-case word is more likely someone's name.
  if (/[/A-Z]/.test(path))
    yield { file: joinPath(folder, `${path}.md`), cause: 'the extension is missing', isGuess: true };
  if (!hasFileType(path)) return;
  yield {
    file: joinPath(path),
    cause: "an import's path is relative to the file that holds it, not to the project root",
  };
  const file = respelled(tree, joinPath(folder, path));
  if (file !== undefined) yield { file, cause: whyRespelled(path), worksElsewhere: true };
}

export function misreadImport(entry: Entry, catalog: Catalog, mention: Mention): Problem | undefined {
  for (const { file, cause, end = mention.end, worksElsewhere, isGuess } of otherReadings(
    entry,
    catalog,
    mention,
  )) {
    const isOutside = file.startsWith('..') || file.startsWith('/');
    if (isOutside || catalog.tree.typeOf(file) !== 'file') continue;
    const route = routeFrom(entry.path, file).replaceAll(' ', '\\ ');
    const text = /^[\w.]/.test(route) ? route : `./${route}`;
    return {
      severity: worksElsewhere ? 'warning' : 'error',
      message: `The import ${quoted(`@${entry.source.text.slice(mention.start, end)}`)} is not found, so nothing is loaded: ${cause}.`,
      help: `write ${quoted(`@${text}`)}`,
      fix: { edits: [{ start: mention.start, end, text }] },
      unsafe: isGuess,
    };
  }
  return undefined;
}
