// Records the files that Claude Code reads and what lies around them, so that a change made unseen can be judged.
import { homedir } from 'node:os';
import { isMarkdown, type Catalog } from '../../catalog/catalog';
import { walk } from '../../catalog/walk';
import { folderOf, joinPath, leavesRoot, nameOf } from '../../claude/layout';
import { userFolder } from '../../claude/settings/user-setup';
import { isInside } from '../../platform/paths';
import { changeTimeOf } from '../../platform/change-time';
import { matchesIn } from '../../platform/text';

/** Each list pairs paths with values. */
export interface Survey {
  /** When each folder and file last changed; 0 if it is missing. */
  stamps: [string, number][];
  texts: [string, string][];
  /** The names in each folder. A folder's name ends in a slash. */
  listings: [string, string[]][];
}

export interface Extent {
  /** Files and folders that are taken whole. */
  places: string[];
  /** Whether to look for more, from the root down. */
  searches: boolean;
  /** A folder that has changed since this time is taken even if the survey is full. */
  since: number;
}

/** The end of a turn looks at every stamp, so their number is its cost. */
const MOST_STAMPS = 2000;
const MOST_SEARCHED = 500;
const MOST_NAMES = 20_000;
const LARGEST_TEXT = 256 * 1024;
const MOST_SCANNED = 2 * 1024 * 1024;

const COMPONENT_FOLDER = /(^|\/)(skills?|agents?|commands?)(\/|$)/i;
const ROUTE = /(?<![\w.%-])(?:[\w.%-]{1,100}\/){1,30}/g;

function isReadByClaude(catalog: Catalog, path: string): boolean {
  if (!isMarkdown(path)) return catalog.jsonFileAt(path) !== undefined;
  if (/^claude\.md$/i.test(nameOf(path)) || (COMPONENT_FOLDER.test(path) && catalog.homeOf(path)))
    return true;
  return catalog.placementOf(path).kind !== 'doc' || catalog.skillFolderOf(path) !== undefined;
}

class Surveyor {
  readonly stamps = new Map<string, number>();
  readonly texts = new Map<string, string>();
  readonly listings = new Map<string, string[]>();

  constructor(
    private readonly catalog: Catalog,
    private readonly since: number,
  ) {}

  /** What the client loads counts even if git ignores it; what a skill's scripts leave behind does not. */
  take(place: string): void {
    const { catalog } = this;
    const skips = (path: string, isFolder: boolean): boolean => {
      if (!isFolder) return false;
      const isLeftOut =
        (this.stamps.size >= MOST_STAMPS && changeTimeOf(catalog.tree.absolute(path)) < this.since) ||
        (catalog.skillFolderOf(path) !== undefined && catalog.gitignore.skips(path, true));
      if (!isLeftOut) this.#enter(path);
      return isLeftOut;
    };
    if (this.listings.has(place)) return;
    if (catalog.tree.typeOf(place) === 'folder') this.#enter(place);
    else this.#stamp(place);
    // Each file is added as it is met, so that it counts towards the limit at once.
    walk(catalog.tree, place, { wants: (path) => this.#consider(path), skips });
  }

  /** Looks for a `.claude`, a plugin or a CLAUDE.md, nearest the root first. False if it gave up. */
  search(): boolean {
    const { tree, gitignore, root } = this.catalog;
    // Below a home folder lie other people's projects, and folders that macOS asks the user about.
    const goesDeep = !isInside(root, homedir()) && !isInside(root, userFolder());
    const queue = [''];
    let names = 0;
    for (const [count, folder] of queue.entries()) {
      if (count > MOST_SEARCHED || names > MOST_NAMES) return false;
      this.#enter(folder);
      names += tree.list(folder).size;
      for (const [name, { type, isLink }] of tree.list(folder)) {
        const path = joinPath(folder, name);
        if (type === 'file') this.#consider(path);
        if (type !== 'folder' || !goesDeep || name === 'node_modules' || name === '.git') continue;
        const isOfClaude =
          /^\.claude(-plugin)?$/.test(name) || (COMPONENT_FOLDER.test(name) && this.catalog.homeOf(path));
        if (isOfClaude) this.take(path);
        else if (!isLink && !gitignore.skips(path, true)) queue.push(path);
      }
    }
    return goesDeep;
  }

  /** Lists the folders that the texts name, from the file's own folder or from the root. */
  followRoutes(): void {
    const { tree } = this.catalog;
    let scanned = 0;
    for (const [path, text] of this.texts) {
      if ((scanned += text.length) > MOST_SCANNED) return;
      for (const route of new Set(matchesIn(text, ROUTE).map(([written]) => written))) {
        for (let folder of [folderOf(path), '']) {
          for (const step of route
            .replace(/^[A-Z_]+_(DIR|ROOT)\//, '')
            .replaceAll('%20', ' ')
            .split('/')) {
            folder = joinPath(folder, step);
            if (leavesRoot(folder) || tree.typeOf(folder) !== 'folder' || !tree.mayRead(folder)) break;
            this.#enter(folder);
          }
        }
      }
    }
  }

  #stamp(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, changeTimeOf(this.catalog.tree.absolute(path)));
  }

  #enter(folder: string): void {
    if (this.listings.has(folder)) return;
    this.#stamp(folder);
    const children = [...this.catalog.tree.list(folder)];
    this.listings.set(
      folder,
      children.map(([name, { type }]) => (type === 'folder' ? `${name}/` : name)),
    );
  }

  #consider(path: string): boolean {
    if (!isReadByClaude(this.catalog, path) || !this.catalog.config.selects(path)) return false;
    this.#stamp(path);
    const source = this.catalog.tree.read(path);
    if (source.unreadable === undefined && source.text.length <= LARGEST_TEXT)
      this.texts.set(path, source.withBom(source.text));
    return true;
  }
}

export function takeSurvey(catalog: Catalog, { places, searches, since }: Extent): Survey {
  const surveyor = new Surveyor(catalog, since);
  for (const place of places) surveyor.take(place);
  if (searches && !surveyor.search()) surveyor.followRoutes();
  const { stamps, texts, listings } = surveyor;
  return { stamps: [...stamps], texts: [...texts], listings: [...listings] };
}
