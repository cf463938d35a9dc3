// What the rules about links, imports and bundled files share: which paths to judge, and where they lead.
import { posix } from 'node:path';
import type { Catalog } from '../../catalog/catalog';
import { isFixture } from '../../catalog/intent';
import type { Tree } from '../../catalog/tree';
import { below, folderOf, joinPath } from '../../claude/layout';

/** Each place that names a bad path is a finding, up to this many in a file. */
export const MAX_PLACES = 1000;

const PLACEHOLDERS = [
  /[{}<>[\]$*|…%]|\.\.\./,
  /(?:^|\/)(?:path\/to\/|(?:your|my|some)[-_])/,
  /(?:^|\/)(?:foo|bar|baz|xyz|x|name|file|filename|example)(?:[./]|$)/,
  /XX|NN\b|NNN|YYYY|(?:^|\/)[A-Z_]+\.(?:py|sh|[jt]s)$/,
];

/** Whether a path stands for one that the reader will fill in. */
export const isPlaceholder = (path: string): boolean => PLACEHOLDERS.some((sign) => sign.test(path));

const IN_SAMPLE_FOLDER = /(^|\/)(assets|examples?|samples?|expected[\w-]*)\//i;
const NAMED_AS_TEMPLATE = /(^|[/_.-])(templates?|tmpl|skeleton)[/_.-]/i;

/** A path that starts in one person's home folder, or on a drive. */
export const isMachinePath = (path: string): boolean => /^(\/Users\/|\/home\/|[A-Z]:[\\/])/.test(path);

/** A template's paths hold where it is copied to, and test data may be wrong on purpose. */
export function isSpecimen(catalog: Catalog, path: string): boolean {
  const { slot, kind } = catalog.placementOf(path);
  if (slot) return false;
  const skill = catalog.skillFolderOf(path);
  const route = below(skill ?? '', path) ?? path;
  if (skill !== undefined && IN_SAMPLE_FOLDER.test(route)) return true;
  return isFixture(path) || (kind !== 'skill' && NAMED_AS_TEMPLATE.test(route));
}

/** Where a path leads from a folder; undefined if that is out of the project, which is not ours to look at. */
export function resolveFrom(folder: string, path: string): string | undefined {
  const target = joinPath(folder, path);
  const leavesProject = target === '..' || target.startsWith('../');
  return leavesProject || target.length > 1000 ? undefined : target;
}

/** Where a link in a file leads. A leading slash stands for the project's root. */
export const resolveLink = (file: string, path: string): string | undefined =>
  path.startsWith('/') ? resolveFrom('', `.${path}`) : resolveFrom(folderOf(file), path);

export function existsFrom(tree: Tree, folder: string, path: string): boolean {
  const target = resolveFrom(folder, path);
  return target !== undefined && tree.exists(target);
}

/** Whether a file is absent, and not because a build or each user makes it. */
export const isMissing = ({ tree, gitignore }: Catalog, target: string): boolean =>
  !tree.exists(target) && !gitignore.ignores(target) && !/\.local\.\w+$/.test(target);

/** The file that differs from `path` only in letter case or in the direction of its slashes. */
export function respelled(tree: Tree, path: string): string | undefined {
  let found = '';
  for (const part of joinPath(path.replaceAll('\\', '/')).split('/')) {
    const name = [...tree.list(found).keys()].find((child) => child.toLowerCase() === part.toLowerCase());
    if (name === undefined) return undefined;
    found = joinPath(found, tree.list(found).has(part) ? part : name);
  }
  return found;
}

export const whyRespelled = (path: string): string =>
  path.includes('\\') ? 'a backslash parts folders only on Windows' : 'letter case counts on Linux';

/** The relative path by which a file names another. */
export const routeFrom = (file: string, target: string): string =>
  posix.relative(`/${folderOf(file)}`, `/${target}`) || '.';

/** A path as a link's target. */
export const asLinkTarget = (path: string): string =>
  path.replace(/[ ()#%<>?]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
