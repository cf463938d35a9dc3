import { basename, dirname, isAbsolute, join } from 'node:path';
import { folderOf, joinPath, leavesRoot, nameOf, placesOf, type Home } from '../claude/layout';
import { textOf } from '../claude/loading';
import { managedFolder, userFolder, userFolderAsNamed } from '../claude/settings/user-setup';
import { realPathOf } from '../platform/paths';
import { groupBy, isRecord, memo, stringsIn } from '../platform/values';
import type { Tree } from './tree';

type Json = Record<string, unknown>;

/** Finds the `.claude` folders and plugins that files belong to, looking only upward from each file. */
export class Homes {
  readonly #nearest = new Map<string, Home[]>();
  readonly #listed = new Map<string, Map<string, Json[]>>();
  readonly userDir: string;
  /** The link to it, if it goes by its real path. What lies behind is known by `userDir` alone. */
  readonly userLink: string | undefined;

  constructor(private readonly tree: Tree) {
    const named = userFolderAsNamed();
    const link = tree.pathOf(join(realPathOf(dirname(named)), basename(named)));
    const real = tree.pathOf(userFolder());
    this.userDir = isAbsolute(real) && !isAbsolute(link) ? link : real;
    this.userLink = link === this.userDir ? undefined : link;
    // The user's own folder is trusted wherever it leads, but a repository's `..` must not reach it.
    if (!isAbsolute(this.userDir)) tree.trust(this.userDir);
  }

  /** The homes in the nearest folder, from `folder` upward, that has any. Marketplace entries can share one. */
  around(folder: string): Home[] {
    return memo(this.#nearest, folder, () => {
      const own = this.#at(folder);
      return own.length > 0 || this.#isTop(folder) ? own : this.around(folderOf(folder));
    });
  }

  /** The organisation's folder and the user's. */
  personal(): Home[] {
    const dir = this.tree.pathOf(join(managedFolder(), '.claude'));
    this.tree.trust(this.tree.pathOf(managedFolder()));
    this.tree.trust(this.userDir);
    const managed: Home = { type: 'user', isManaged: true, dir, manifest: {}, places: placesOf(dir, {}) };
    this.#nearest.set(dir, [managed]);
    return [...this.around(this.userDir), ...(this.tree.exists(dir) ? [managed] : [])];
  }

  /** A worktree borrows from its main checkout each kind of component for which it has no folder. */
  borrowedFrom(checkout: string): Home {
    const dir = this.tree.pathOf(join(checkout, '.claude'));
    const lacked = (folder: string): string[] =>
      this.tree.exists(`.claude/${folder}`) ? [] : [joinPath(dir, folder)];
    const places = { skill: lacked('skills'), agent: lacked('agents'), command: lacked('commands') };
    const home: Home = { type: 'project', dir, manifest: {}, places };
    this.#nearest.set(dir, [home]);
    return home;
  }

  /** The home of a plugin that the client's records name. Links are followed out of it only if the user has chosen to run it. */
  ofPlugin(folder: string, entry: Json, isChosen: boolean): Home {
    const dir = this.tree.pathOf(folder);
    if (isChosen) this.tree.trust(dir);
    else this.tree.include(dir);
    const home = this.#plugin(dir, entry);
    if (isAbsolute(dir)) this.#nearest.set(dir, [home]);
    return home;
  }

  /** The `.claude` of each of these folders, given as absolute paths, unless it is the user's own. */
  ofProjectsIn(folders: string[]): Home[] {
    return folders
      .map((folder) => joinPath(this.tree.pathOf(folder), '.claude'))
      .filter((dir) => dir !== this.userLink && (!isAbsolute(dir) || this.tree.exists(dir)))
      .flatMap((dir) => this.around(dir))
      .filter((home) => home.type === 'project');
  }

  offeredByRoot(): Home[] {
    return [...new Set(['', ...this.#entriesIn('').keys()])]
      .filter((dir) => !leavesRoot(dir))
      .flatMap((dir) => this.around(dir).filter((home) => home.type === 'plugin' && home.dir === dir));
  }

  #isTop(folder: string): boolean {
    return folder === '' || (isAbsolute(folder) && folderOf(folder) === '');
  }

  #at(dir: string): Home[] {
    if (dir === this.userDir || this.#nameOf(dir) === '.claude') {
      return [
        { type: dir === this.userDir ? 'user' : 'project', dir, manifest: {}, places: placesOf(dir, {}) },
      ];
    }
    const entries = this.#entriesFor(dir);
    if (entries.length > 0) return entries.map((entry) => this.#plugin(dir, entry));
    return this.#hasMetadata(dir, 'plugin.json') ? [this.#plugin(dir, {})] : [];
  }

  #nameOf(dir: string): string {
    return dir === '' ? basename(this.tree.root) : nameOf(dir);
  }

  #hasMetadata(dir: string, name: string): boolean {
    return (
      this.tree.list(dir).has('.claude-plugin') && this.tree.exists(joinPath(dir, '.claude-plugin', name))
    );
  }

  #metadata(dir: string, name: string): Json {
    const value = this.#hasMetadata(dir, name) && this.tree.json(joinPath(dir, '.claude-plugin', name)).value;
    return isRecord(value) ? value : {};
  }

  #plugin(dir: string, entry: Json): Home {
    const own = this.#metadata(dir, 'plugin.json');
    const manifest = { ...entry, ...own };
    const plugin = textOf(manifest.name) || this.#nameOf(dir);
    const onlyNamedSkills = /^\.\/?$/.test(textOf(entry.source)) && stringsIn(entry.skills).length > 0;
    return { type: 'plugin', dir, plugin, manifest, places: placesOf(dir, own, entry), onlyNamedSkills };
  }

  /** The entries, in any marketplace at or above `dir`, whose source is `dir`. */
  #entriesFor(dir: string): Json[] {
    for (let folder = dir; ; folder = folderOf(folder)) {
      const entries = this.#entriesIn(folder).get(dir);
      if (entries || this.#isTop(folder)) return entries ?? [];
    }
  }

  /** The local entries of the marketplace in `folder`, by their own folders. */
  #entriesIn(folder: string): Map<string, Json[]> {
    return memo(this.#listed, folder, () => {
      const { plugins, metadata } = this.#metadata(folder, 'marketplace.json');
      const pluginRoot = isRecord(metadata) ? textOf(metadata.pluginRoot) : '';
      const local = [plugins]
        .flat()
        .filter(isRecord)
        .filter((entry) => typeof entry.source === 'string');
      return groupBy(local, ({ source }) =>
        joinPath(folder, textOf(source).startsWith('.') ? '' : pluginRoot, textOf(source)),
      );
    });
  }
}
