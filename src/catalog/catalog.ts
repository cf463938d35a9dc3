import { basename, isAbsolute } from 'node:path';
import { below, folderOf, joinPath, type Home } from '../claude/layout';
import type { KnownPlugin } from '../claude/plugins/installed';
import { Settings } from '../claude/settings/layers';
import type { Config } from '../config/config';
import { loadConfig } from '../config/load';
import { findRoot, foldersUpTo, isInside } from '../platform/paths';
import { compareText } from '../platform/text';
import { memo } from '../platform/values';
import { mainCheckoutOf } from '../platform/worktree';
import { kindOfJson } from './classify-json';
import { placeMarkdown } from './classify-markdown';
import { Entry } from './entry';
import type { Placement } from './kinds';
import { Gitignore } from './gitignore';
import { Homes } from './homes';
import type { JsonFile } from './json-file';
import { inheritedHomes, pluginsOf } from './outside';
import { Tree, type Overlay } from './tree';
import { walk, type Found } from './walk';

export type Scope = 'project' | 'all';

export interface CatalogOptions {
  /** By default the git root, else the working folder. */
  root?: string;
  /** `all` adds what else a session in this project loads: the user's own components and the enabled plugins'. */
  scope?: Scope;
  /** Where the session starts, with links followed; by default the root. It loads each `.claude` folder from there up. */
  sessionFolder?: string;
  config?: Config;
  overlay?: Overlay;
}

/** A file that stands where a component belongs, under an extension that the client does not read. */
const MISNAMED =
  /(^|\/)(SKILL\.(mdx|markdown|md\.txt|txt|ya?ml)|\.claude\/(agents\/[^/]+\.(ya?ml|json)|(agents|commands|rules)\/.+\.(md[cx]|markdown|md\.txt)|commands\/[^/]+\.txt))$/;

/** A suite for an agent's trigger tests lies beside the agent, and is not a misnamed one. */
const SUITE = /(^|[/.])tests\.(ya?ml|json)$/;

/** Whether the catalog reads a file as Markdown. */
export const isMarkdown = (path: string): boolean =>
  /\.md$/i.test(path) || (MISNAMED.test(path) && !SUITE.test(path));

/** Git ignores it by design, yet the client obeys it. */
const LOCAL_SETTINGS = /(^|\/)settings\.local\.json$/;

/**
 * The Markdown and JSON files of a project. Nothing is walked, read or parsed until it is asked
 * for, so one file can be judged without paying for the rest. It is a snapshot: open another to see edits.
 */
export class Catalog {
  readonly root: string;
  readonly scope: Scope;
  readonly config: Config;
  readonly tree: Tree;
  readonly gitignore: Gitignore;
  readonly sessionFolder: string;
  /** The user's folder, the organisation's and the enabled plugins; none unless the scope is `all`. */
  readonly outsideHomes: Home[] = [];
  /** The plugins that the user has installed or switched, and the homes of those that are enabled; likewise. */
  readonly plugins = new Map<KnownPlugin, Home | undefined>();
  /** The `.claude` folders that a session reads although they lie outside the root; likewise. */
  readonly #inherited: Home[] = [];
  #settings: Settings | undefined;
  readonly #homes: Homes;
  readonly #entries = new Map<string, Entry>();
  readonly #placements = new Map<string, Placement>();
  readonly #members = new Map<Home, Entry[]>();
  #paths: string[] | undefined;

  constructor({ root, scope = 'project', sessionFolder, config, overlay }: CatalogOptions = {}) {
    this.root = findRoot(root);
    this.scope = scope;
    this.config = config ?? loadConfig(this.root);
    this.tree = new Tree(this.root, overlay);
    this.gitignore = new Gitignore(this.tree);
    this.sessionFolder =
      sessionFolder !== undefined && isInside(this.root, sessionFolder) ? sessionFolder : this.root;
    this.#homes = new Homes(this.tree);
    if (scope !== 'all') return;
    const personal = this.#homes.personal();
    this.plugins = pluginsOf(this.settings, this.#homes, this.tree);
    this.outsideHomes = [...personal, ...[...this.plugins.values()].filter((home) => home !== undefined)];
    this.#inherited = inheritedHomes(this.settings, this.#homes, this.tree);
  }

  /** The user's own folder. */
  get userDir(): string {
    return this.#homes.userDir;
  }

  /** The settings of a session that starts in `sessionFolder`. */
  get settings(): Settings {
    const folder = this.sessionFolder;
    return (this.#settings ??= new Settings({ folder, checkout: mainCheckoutOf(this.root) ?? this.root }));
  }

  /** The home that a plugin has, or would have if it loaded. */
  homeOfPlugin({ folder, entry }: KnownPlugin, isChosen: boolean): Home | undefined {
    return folder === undefined ? undefined : this.#homes.ofPlugin(folder, entry, isChosen);
  }

  /** The plugins that the root offers, as one or as a marketplace. */
  homesOfferedHere(): Home[] {
    return this.#homes.offeredByRoot();
  }

  /** Every Markdown file, and every JSON file that concerns Claude Code, sorted. No Markdown is read. */
  get paths(): string[] {
    return (this.#paths ??= this.#distinct([
      ...this.#walk(''),
      // People keep these out of git, and Claude Code reads them all the same.
      ...['.claude', 'CLAUDE.md']
        .filter((path) => this.gitignore.ignores(path, path === '.claude'))
        .flatMap((path) => this.#walk(path)),
      ...this.sessionHomes()
        .flatMap((home) => (this.scope === 'all' ? this.#componentsOf(home) : []))
        .filter(({ path }) => isAbsolute(path) || this.config.selects(path)),
    ]));
  }

  /** The same for one folder, even if git ignores the folder itself. */
  pathsUnder(folder: string): string[] {
    return this.#distinct(this.#walk(folder));
  }

  get entries(): Entry[] {
    return this.paths.filter(isMarkdown).map((path) => this.entryAt(path));
  }

  get jsonFiles(): JsonFile[] {
    return this.paths.flatMap((path) => this.jsonFileAt(path) ?? []);
  }

  /** Any Markdown file, in the catalog or not. */
  entryAt(path: string): Entry {
    return memo(
      this.#entries,
      path,
      () => new Entry(path, this.tree.read(path), this.placementOf(path), basename(this.root)),
    );
  }

  jsonFileAt(path: string): JsonFile | undefined {
    if (!/\.json$/i.test(path)) return undefined;
    const home = this.homeOf(path);
    const kind = kindOfJson(path, home);
    return kind && { path, kind, home, source: this.tree.read(path), json: this.tree.json(path) };
  }

  placementOf(path: string): Placement {
    return memo(this.#placements, path, () => this.#place(path));
  }

  #place(path: string): Placement {
    const placeFrom = (folder: string): Placement =>
      placeMarkdown(path, this.#homes.around(folder), this.tree);
    const nearest = placeFrom(folderOf(path));
    // A skill of the home above may carry a plugin manifest of its own.
    const isHomeItself = nearest.kind === 'skill' && nearest.home?.dir === folderOf(path);
    const outer = isHomeItself ? placeFrom(folderOf(folderOf(path))) : undefined;
    return outer?.slot && outer.home?.type !== 'plugin' ? outer : nearest;
  }

  /** The nearest `.claude` folder or plugin above a file. */
  homeOf(path: string): Home | undefined {
    return this.#homes.around(folderOf(path))[0];
  }

  /** The homes that a session loads: its `.claude` folders, nearest first, then those outside. */
  sessionHomes(): Home[] {
    const own = this.#homes.ofProjectsIn(foldersUpTo(this.root, this.sessionFolder));
    return [...own, ...this.#inherited, ...this.outsideHomes];
  }

  /** The skills, agents and commands that the client finds in a home, whatever git or the configuration ignores. */
  membersOf(home: Home): Entry[] {
    return memo(this.#members, home, () =>
      this.#distinct(this.#componentsOf(home))
        .map((path) => this.entryAt(path))
        .filter((entry) => entry.discovered),
    );
  }

  /** The folder of the skill that a file is bundled with, or is. */
  skillFolderOf(path: string): string | undefined {
    for (let folder = folderOf(path); ; folder = folderOf(folder)) {
      if (this.tree.list(folder).has('SKILL.md')) return folder;
      if (folder === '' || folder === this.homeOf(path)?.dir) return undefined;
    }
  }

  #walk(folder: string): Found[] {
    const wants = (path: string): boolean =>
      (isMarkdown(path) || (/\.json$/i.test(path) && kindOfJson(path, this.homeOf(path)) !== undefined)) &&
      this.config.selects(path);
    const skips = (path: string, isFolder: boolean): boolean =>
      isFolder
        ? this.gitignore.skips(path, true) || this.#isClientState(path) || path === this.#homes.userLink
        : !LOCAL_SETTINGS.test(path) && this.gitignore.skips(path, false);
    return walk(this.tree, folder, { wants, skips, withUnreachable: true });
  }

  /** The user's folder also holds transcripts and plugin caches, which belong to no project. */
  #isClientState(folder: string): boolean {
    const home = this.homeOf(folder);
    return (
      home?.type === 'user' && !/^(skills|agents|commands|rules)(\/|$)/.test(below(home.dir, folder) ?? '')
    );
  }

  #componentsOf(home: Home): Found[] {
    const { skill, agent, command } = home.places;
    const wants = (path: string): boolean => {
      const placement = isMarkdown(path) && this.placementOf(path);
      return (
        placement &&
        placement.slot !== undefined &&
        placement.home?.dir === home.dir &&
        placement.home.plugin === home.plugin
      );
    };
    // A skill is one folder deep, and what it bundles can be large.
    const skills = skill.flatMap((place) =>
      walk(this.tree, place, { wants, skips: (path, isFolder) => isFolder && folderOf(path) !== place }),
    );
    const others = [...agent, ...command, joinPath(home.dir, 'SKILL.md')];
    return [...skills, ...others.flatMap((place) => walk(this.tree, place, { wants, skips: () => false }))];
  }

  /** A file reached by several paths counts once: by one that may be read, that the client loads, or its own. */
  #distinct(found: Found[]): string[] {
    const rank = ({ path, realPath }: Found): number => {
      const { kind, slot } = this.placementOf(path);
      const merits = [
        this.tree.mayRead(path),
        slot !== undefined,
        kind !== 'doc',
        !isAbsolute(path),
        path === realPath,
      ];
      return merits.reduce((sum, merit) => sum * 2 + Number(merit), 0);
    };
    const best = new Map<string, Found>();
    for (const file of found) {
      const rival = best.get(file.realPath);
      if (!rival || rank(file) > rank(rival)) best.set(file.realPath, file);
    }
    return [...best.values()].map(({ path }) => path).sort(compareText);
  }
}
