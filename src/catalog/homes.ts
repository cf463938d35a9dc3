import { basename, isAbsolute } from 'node:path';
import { folderOf, joinPath, nameOf, placesOf, type Home } from '../claude/layout';
import { textOf } from '../claude/loading';
import { enabledPlugins, userFolder } from '../claude/settings/user-setup';
import { groupBy, isRecord, memo, stringsIn } from '../platform/values';
import type { Tree } from './tree';

type Json = Record<string, unknown>;

/** Finds the `.claude` folders and plugins that files belong to, looking only upward from each file. */
export class Homes {
  readonly #nearest = new Map<string, Home[]>();
  readonly #listed = new Map<string, Map<string, Json[]>>();
  readonly #userDir: string;

  constructor(private readonly tree: Tree) {
    this.#userDir = tree.pathOf(userFolder());
  }

  /** The homes in the nearest folder, from `folder` upward, that has any. Marketplace entries can share one. */
  around(folder: string): Home[] {
    return memo(this.#nearest, folder, () => {
      const own = this.#at(folder);
      return own.length > 0 || this.#isTop(folder) ? own : this.around(folderOf(folder));
    });
  }

  /** The user's own folder and the plugins that are enabled for this project. */
  outside(): Home[] {
    const plugins = enabledPlugins(this.tree.root).map(({ name, folder }) => {
      const dir = this.tree.pathOf(folder);
      this.tree.trust(dir);
      const entries = this.#entriesIn(dir).get(dir) ?? [];
      const home = this.#plugin(dir, entries.find((entry) => entry.name === name) ?? { name });
      if (isAbsolute(dir)) this.#nearest.set(dir, [home]);
      return home;
    });
    this.tree.trust(this.#userDir);
    return [...this.around(this.#userDir), ...plugins];
  }

  #isTop(folder: string): boolean {
    return folder === '' || (isAbsolute(folder) && folderOf(folder) === '');
  }

  #at(dir: string): Home[] {
    if (dir === this.#userDir || this.#nameOf(dir) === '.claude') {
      return [
        { type: dir === this.#userDir ? 'user' : 'project', dir, manifest: {}, places: placesOf(dir, {}) },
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
    const onlyNamedSkills = this.#entriesIn(dir).has(dir) && stringsIn(entry.skills).length > 0;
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
