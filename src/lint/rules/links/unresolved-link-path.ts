import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isComponent } from '../../../catalog/kinds';
import { markdownOf } from '../../../catalog/markdown/markdown';
import type { Link } from '../../../catalog/markdown/links';
import { folderOf, joinPath, nameOf } from '../../../claude/layout';
import { nearest } from '../../../platform/nearest';
import { memo } from '../../../platform/values';
import { isInPlugin, isReadByClaude } from '../../markdown/kinds';
import {
  asLinkTarget,
  existsFrom,
  isMissing,
  isPlaceholder,
  isSpecimen,
  MAX_PLACES,
  resolveLink,
  respelled,
  routeFrom,
  whyRespelled,
} from '../../markdown/paths';
import type { Context, Problem, Rule } from '../../rule';
import { isSupposed } from '../../markdown/hedged-wording';
import { quoted } from '../../wording';
import { lacksAnchor } from './anchors';
import { siteResolves } from './sites';

const IMAGE = /\.(png|jpe?g|gif|svg|webp)$/i;
const EXTENSION = /\.[a-z]\w{0,9}$/i;
/** A page that only a website's build makes, or an address without its `https://`. */
const ON_THE_WEB = /\.(html?|com|org|net|io|dev|ai)$|^[\w-]+(\.[\w-]+)*\.(com|org|net|io|dev)\//i;

function namesLocalFile(path: string, { tree }: Catalog): boolean {
  if (!EXTENSION.test(path) || ON_THE_WEB.test(path) || path.startsWith('~') || isPlaceholder(path)) {
    return false;
  }
  // `/docs/setup.md` starts at the root, but `/images/logo.png` may start at a website's.
  return !path.startsWith('/') || (path.endsWith('.md') && tree.list('').has(path.split('/')[1] ?? ''));
}

const isBroken = ({ path }: Link): string => `The link to ${quoted(path)} is broken: the file does not exist`;

function pointingAt(file: string, entry: Entry, { start, written }: Link): Pick<Problem, 'help' | 'fix'> {
  const text = asLinkTarget(routeFrom(entry.path, file));
  const end = start + written.search(/[#?]|$/);
  return { help: `link to ${quoted(text)}`, fix: { edits: [{ start, end, text }] } };
}

function misspelled(entry: Entry, { tree }: Catalog, link: Link, target: string): Problem | undefined {
  const file = respelled(tree, target);
  if (file === undefined) return undefined;
  return {
    ...pointingAt(file, entry, link),
    message: `${isBroken(link)} under that name, as ${whyRespelled(link.path)}.`,
  };
}

function fromOtherFolder(entry: Entry, catalog: Catalog, link: Link): Problem | undefined {
  const skill = catalog.skillFolderOf(entry.path);
  const base = [skill, entry.home?.dir, ''].find(
    (folder) => folder !== undefined && existsFrom(catalog.tree, folder, link.path),
  );
  // A file that lacks the link's heading only has the same name.
  if (base === undefined || lacksAnchor(catalog, joinPath(base, link.path), link.anchor)) return undefined;
  // Claude knows the project's folder and the skill's, and looks there too.
  const isFoundAnyway = isReadByClaude(entry, catalog) && (base === '' || base === skill);
  // A plugin's prompt runs in other projects, and may mean their file.
  const mayBeTheirs = isFoundAnyway && base === '' && isInPlugin(entry);
  const { help, fix } = pointingAt(joinPath(base, link.path), entry, link);
  return {
    message: `${isBroken(link)} there, as a link starts from the folder of its own file.`,
    help,
    fix: mayBeTheirs ? undefined : fix,
    // Many folders have a README.md, and a prompt's path may be meant for Claude's working folder.
    unsafe: isFoundAnyway || !joinPath(link.path).includes('/'),
    severity: isFoundAnyway ? 'info' : undefined,
  };
}

/** The link has one `../` too many or too few. */
function offByOneFolder(entry: Entry, catalog: Catalog, link: Link): Problem | undefined {
  if (!link.path.startsWith('../')) return undefined;
  const file = [link.path.slice('../'.length), `../${link.path}`]
    .map((path) => resolveLink(entry.path, path))
    .find((target) => target !== undefined && catalog.tree.exists(target));
  if (file === undefined || lacksAnchor(catalog, file, link.anchor)) return undefined;
  return { ...pointingAt(file, entry, link), message: `${isBroken(link)}.`, unsafe: true };
}

/** A title with a blank in it, as in `# [Feature name]` or `# Plan: {{title}}`. */
const TITLE_OF_A_FORM = /^\s*# [^\n]*(?:\[[^\]\n]+\](?![([])|\{.+\}|<[a-z][\w -]*>)/i;

const COPY = { bytes: 30_000, deadLinks: 8 };
const copies = new WeakMap<Entry, boolean>();

/** Pages copied from a manual are long and keep their links to the rest of it, of which most lead nowhere. */
function isCopied(entry: Entry, { tree }: Catalog): boolean {
  return memo(copies, entry, () => {
    const pages = new Set(markdownOf(entry).links.flatMap(({ path }) => (path.endsWith('.md') ? path : [])));
    const dead = [...pages].filter((path) => !existsFrom(tree, folderOf(entry.path), path)).length;
    return entry.source.size > COPY.bytes && dead >= COPY.deadLinks && dead * 2 > pages.size;
  });
}

/** Whether a block of code lays out other files than the skill's own, and this one among them. */
function isDrawnAsOutput(entry: Entry, name: string): boolean {
  return markdownOf(entry).codeBlocks.some(({ start, end }) => {
    const drawing = entry.source.text.slice(start, end);
    return drawing.includes(`── ${name}`) && !drawing.includes('SKILL.md');
  });
}

/** A prompt or a skill's reference may show links of the documents that Claude is to write, which lead nowhere here. */
function mayBeForOutput(entry: Entry, catalog: Catalog, { path }: Link, target: string): boolean {
  const { kind, home, body } = entry;
  if (isComponent(kind) && isDrawnAsOutput(entry, nameOf(target))) return true;
  if (kind === 'doc') {
    const isBundled = catalog.skillFolderOf(entry.path) !== undefined;
    return (
      isBundled &&
      (TITLE_OF_A_FORM.test(body.slice(0, 500)) ||
        !catalog.tree.exists(folderOf(target)) ||
        isCopied(entry, catalog))
    );
  }
  if ((kind !== 'agent' && kind !== 'command') || /^\.\.?\//.test(path)) return false;
  const [top = ''] = path.split('/');
  // A library's prompt runs in other projects, so this one's root says nothing.
  const bases = [folderOf(entry.path), ...(home ? [home.type === 'plugin' ? home.dir : ''] : [])];
  return !bases.some((base) => existsFrom(catalog.tree, base, top));
}

function absent(
  entry: Entry,
  { catalog, isThorough }: Context,
  link: Link,
  target: string,
): Problem | undefined {
  const at = link.label?.start ?? link.start;
  if (isReadByClaude(entry, catalog) && isSupposed(entry.source.text, at)) return undefined;
  const meant = nearest(nameOf(target), catalog.tree.list(folderOf(target)).keys());
  return {
    severity:
      !isThorough && meant === undefined && mayBeForOutput(entry, catalog, link, target) ? 'info' : undefined,
    message: `${isBroken(link)}.`,
    help: meant ? `did you mean ${quoted(meant)}?` : 'correct the path, or add the missing file',
  };
}

function problemOf(entry: Entry, context: Context, link: Link): Problem | undefined {
  const { catalog } = context;
  const target = resolveLink(entry.path, link.path);
  if (link.path === '' || target === undefined || catalog.tree.exists(target)) return undefined;
  if (!namesLocalFile(link.path, catalog) || isSpecimen(catalog, entry.path)) return undefined;
  if (!isMissing(catalog, target) || siteResolves(entry, catalog, link.path)) return undefined;
  return (
    misspelled(entry, catalog, link, target) ??
    fromOtherFolder(entry, catalog, link) ??
    offByOneFolder(entry, catalog, link) ??
    absent(entry, context, link, target)
  );
}

export const unresolvedLinkPath: Rule = {
  id: 'unresolved-link-path',
  severity: 'warning',
  summary: 'A link or an image points at a local file that does not exist.',
  fixable: true,
  anyDocument: true,
  example: () => ({
    given: { 'docs/setup.md': '# Setup\n' },
    wrong: { 'CLAUDE.md': 'See [the setup](docs/install.md).\n' },
    right: { 'CLAUDE.md': 'See [the setup](docs/setup.md).\n' },
  }),
  markdown(entry, context) {
    const { catalog, isThorough, wantsAdvice, report } = context;
    // docgarden fails on a broken link, and those who bring its configuration count on that.
    const isStrict = catalog.config.settings.file === 'docgarden.toml';
    const markdown = markdownOf(entry);
    let count = 0;
    for (const link of markdown.links) {
      const problem = problemOf(entry, context, link);
      // Claude is not shown a document's images.
      const isHarmless = problem && !isThorough && IMAGE.test(link.path) && entry.kind === 'doc';
      const severity = isStrict ? 'error' : isHarmless ? 'info' : problem?.severity;
      if (!problem || (severity === 'info' && !wantsAdvice) || !markdown.isRealLink(link)) continue;
      report({ ...problem, at: link.start, severity });
      if (++count === MAX_PLACES) return;
    }
  },
};
