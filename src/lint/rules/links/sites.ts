// What a site generator makes of a page's links, beyond what Markdown does.
import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import type { Tree } from '../../../catalog/tree';
import { below, folderOf, joinPath } from '../../../claude/layout';
import { memo } from '../../../platform/values';
import { existsFrom } from '../../markdown/paths';

const GENERATOR_FILE =
  /^(?:(?:docusaurus|astro|eleventy|rspress)\.config\.\w+|hugo\.\w+|mkdocs\.ya?ml|_config\.ya?ml|book\.toml|conf\.py|mint\.json|docfx\.json|\.vitepress|\.vuepress|\.eleventy\.js|\.gitbook\.yaml)$/;
const CONTENT_FOLDERS = ['', 'docs', 'content', 'src', 'src/content/docs', 'static', 'public', 'assets'];

/** Shortcodes, template tags, includes, directives and components: each can add ids that the text does not show. */
const GENERATES =
  /\{\{[<%]|\{%|^\s*(?:::: ?\w+\.|--8<--|<!--\s*@include|```\{|<[A-Z]\w+[\s/>]|<script\b)|^source: /m;

function isSiteFolder(tree: Tree, folder: string): boolean {
  const children = tree.list(folder);
  const isHugo =
    children.has('content') &&
    (children.has('config.toml') || tree.exists(joinPath(folder, 'config/_default')));
  return isHugo || [...children.keys()].some((name) => GENERATOR_FILE.test(name));
}

const sites = new WeakMap<Tree, Map<string, string | undefined>>();

function siteAbove(tree: Tree, folder: string): string | undefined {
  const known = memo(sites, tree, () => new Map<string, string | undefined>());
  return memo(known, folder, () => {
    if (isSiteFolder(tree, folder)) return folder;
    return folder === '' ? undefined : siteAbove(tree, folderOf(folder));
  });
}

/** The folder of the site that a document is a page of. The repository's own README is read where it lies. */
function siteOf({ kind, path }: Entry, catalog: Catalog): string | undefined {
  const isPage =
    kind === 'doc' &&
    path !== 'README.md' &&
    !path.startsWith('.') &&
    catalog.skillFolderOf(path) === undefined;
  return isPage ? siteAbove(catalog.tree, folderOf(path)) : undefined;
}

/** Whether a generator may find a link's file: from the site's folders, from the page's address, or as MDX. */
export function siteResolves(entry: Entry, catalog: Catalog, path: string): boolean {
  const site = siteOf(entry, catalog);
  if (site === undefined) return false;
  const page = entry.path.replace(/\.md$/, '');
  const [top = ''] = below(site, entry.path)?.split('/') ?? [];
  const bases = [folderOf(page), page, ...[top, ...CONTENT_FOLDERS].map((folder) => joinPath(site, folder))];
  const spellings = [
    path,
    ...['.mdx', '/index.md', '/_index.md', '.rst', '.ipynb'].map((end) => path.replace(/\.md$/, end)),
  ];
  return (
    path.startsWith('/') ||
    bases.some((base) => spellings.some((each) => existsFrom(catalog.tree, base, each)))
  );
}

/** Whether a page gets anchors when the site is built. */
export const siteAddsAnchors = (entry: Entry, catalog: Catalog): boolean =>
  siteOf(entry, catalog) !== undefined && GENERATES.test(entry.source.text);
