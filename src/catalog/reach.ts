// Which documents Claude is led to. The rest of a repository's Markdown is written for people.
import { below, folderOf, joinPath, leavesRoot, nameOf } from '../claude/layout';
import { matchesIn } from '../platform/text';
import { memo } from '../platform/values';
import { isMarkdown, type Catalog } from './catalog';
import type { Entry } from './entry';
import { sessionChains } from './imports';
import { isNamedAsNote } from './intent';
import { mayBeLibraryAgent } from './library';
import { markdownOf } from './markdown/markdown';

/** A path that ends in `.md`, found from its end, as that is cheap to look for. */
const MARKDOWN_PATH = /\.md(?![\w.]\w)\b(?<=([^\s`"'()[\]<>{}*|@:,;=]{1,200})\.md)/g;

/** A record of the past names what has since moved, and nobody mends it. */
const HISTORY =
  /(^|\/)(change-?log|changes|history|news|release[-_]?notes)[^/]*$|(^|\/)_?(archived?|logs?|changelogs?|plans)\/|\b20\d\d[-/]?[01]\d[-/]?[0-3]\d/i;

/** Where a misplaced or misnamed skill, agent, command, rule or CLAUDE.md can lie: a hidden folder, or under such a name. */
const NEAR_A_COMPONENT = /(^|\/)(\.|claude[^/]*$|skill[^/]*$)/i;
const PAGES = /^(docs?|content|website|site|blog|wiki)\//;

/** Whether a file can be nothing but a document. This parses nothing, and reads no page of a site. */
function isPlainDocument(catalog: Catalog, path: string): boolean {
  const { kind, home } = catalog.placementOf(path);
  if (kind !== 'doc' || NEAR_A_COMPONENT.test(path)) return false;
  if (!home) return !mayBeLibraryAgent(path, catalog.tree);
  return (
    home.type === 'plugin' &&
    PAGES.test(below(home.dir, path) ?? '') &&
    !home.places.skill.some((place) => below(place, path))
  );
}

/** The Markdown files that an entry names, by link or not. A plugin's bare names are those of its user's project. */
function namedBy({ path, home, source }: Entry, { tree }: Catalog): string[] {
  const names = new Set(
    matchesIn(source.text, MARKDOWN_PATH).map(({ 1: stem = '' }) => stem.replace(/^\//, '')),
  );
  return [...names].flatMap((stem) => {
    const others =
      home?.type !== 'plugin' ? [folderOf(home?.dir ?? ''), ''] : stem.includes('/') ? [home.dir] : [];
    return (
      [folderOf(path), ...others]
        .map((base) => joinPath(base, `${stem}.md`))
        .find((file) => !leavesRoot(file) && tree.exists(file)) ?? []
    );
  });
}

function linkedBy(entry: Entry, { tree }: Catalog): string[] {
  return markdownOf(entry)
    .links.map(({ path }) => joinPath(folderOf(entry.path), path))
    .filter((file) => isMarkdown(file) && !leavesRoot(file) && tree.exists(file));
}

/** By their real paths: what is imported or named, and what that links to, as an index does. A README's links are for people. */
function findReached(catalog: Catalog): Set<string> {
  const isCurrent = (path: string): boolean => !HISTORY.test(path);
  const leaders = catalog.paths
    .filter((path) => isMarkdown(path) && !isPlainDocument(catalog, path))
    .map((path) => catalog.entryAt(path))
    .filter(({ kind, inertness }) => kind !== 'doc' && inertness === undefined);
  const imported = [...sessionChains(catalog).keys()].filter(isMarkdown);
  const naming = new Set([...leaders, ...imported.map((path) => catalog.entryAt(path))]);
  const named = [...new Set([...naming].flatMap((entry) => namedBy(entry, catalog)))].filter(isCurrent);
  const linked = named
    .filter((path) => !/^readme\./i.test(nameOf(path)) && catalog.placementOf(path).kind === 'doc')
    .flatMap((path) => linkedBy(catalog.entryAt(path), catalog))
    .filter(isCurrent);
  return new Set([...imported, ...named, ...linked].map((path) => catalog.tree.realPathOf(path)));
}

/** The live skill that a file is bundled with, past any SKILL.md that is itself only bundled. */
function skillAround(catalog: Catalog, path: string): Entry | undefined {
  const folder = catalog.skillFolderOf(path);
  const skill = folder === undefined ? undefined : catalog.entryAt(joinPath(folder, 'SKILL.md'));
  if (skill?.inertness === 'bundled') return skillAround(catalog, folderOf(skill.path));
  return skill?.isLive ? skill : undefined;
}

const reached = new WeakMap<Catalog, Set<string>>();

/**
 * Whether Claude is given a Markdown file or is led to it: it is a live instruction file, rule, skill, agent or
 * command, a live skill bundles it, or one of those names it. For a plain document this looks at the whole project.
 */
export function isLedTo(catalog: Catalog, { path, kind, inertness }: Entry): boolean {
  return kind === 'doc' || inertness === 'bundled' ? isReached(catalog, path) : inertness === undefined;
}

/** Whether a file is a plain document that Claude is not led to, and so need not even be parsed. */
export const isForPeople = (catalog: Catalog, path: string): boolean =>
  isPlainDocument(catalog, path) && !isReached(catalog, path);

function isReached(catalog: Catalog, path: string): boolean {
  const skill = skillAround(catalog, path);
  // A skill at the root shares its folder with the whole repository.
  const route = skill && skill.path !== 'SKILL.md' ? below(folderOf(skill.path), path) : undefined;
  // What lies deeper, such as a copy of another project's manual, has to be named.
  const depth = route === undefined || HISTORY.test(route) ? Infinity : route.split('/').length;
  if (depth === 2 || (depth === 1 && !isNamedAsNote(path))) return true;
  return memo(reached, catalog, () => findReached(catalog)).has(catalog.tree.realPathOf(path));
}

/** Spares a catalog the look at the whole project, if an earlier one with the same root has taken it. */
export function inheritReach(catalog: Catalog, earlier: Catalog): void {
  const known = reached.get(earlier);
  if (known) reached.set(catalog, known);
}
