// What Claude should have from a project, and which of it each problem takes away.
import type { Catalog } from '../catalog/catalog';
import { entriesIn, rootOf } from '../catalog/declared/plugins';
import type { Entry } from '../catalog/entry';
import type { JsonFile } from '../catalog/json-file';
import { isComponent } from '../catalog/kinds';
import { isAtOrBelow } from '../claude/layout';
import { groupBy, memo } from '../platform/values';
import { launchesAround, launchesIn } from './launches';
import type { Problem } from './problems';

export interface Holding {
  path: string;
  /** What losing it costs, where a skill is 1. */
  size: number;
  /** Skills, agents, commands, hooks and servers are counted, and the grade follows the share of them that is left. */
  isCounted: boolean;
  /** Where a hook or a server is written in its file. */
  at?: number;
  plugin?: string;
  /** The folder of its plugin. */
  dir?: string;
}

export interface Damage {
  problem: Problem;
  holding: Holding;
}

/** Instructions and settings bear on every turn, and a document only when Claude opens it. */
const SIZES = { instructions: 3, settings: 2, doc: 0.25 };

const placeOf = ({ path, home }: Entry | JsonFile): Pick<Holding, 'path' | 'plugin' | 'dir'> =>
  home?.type === 'plugin' ? { path, plugin: home.plugin, dir: home.dir } : { path };

/** @param isMeant it fails to load, so it was meant for Claude, though it may pass for a document */
function holdingOf(entry: Entry, isMeant: boolean): Holding {
  const { kind } = entry;
  const isCounted = isComponent(kind) || (kind === 'doc' && isMeant);
  const size = !isCounted && (kind === 'doc' || kind === 'instructions') ? SIZES[kind] : 1;
  return { ...placeOf(entry), size, isCounted };
}

function holdingsOf(file: JsonFile, isMeant: boolean, configs: JsonFile[]): Holding[] {
  const { kind } = file;
  const own = { ...placeOf(file), size: kind === 'settings' ? SIZES.settings : 1, isCounted: false };
  if (kind === 'stray' && !isMeant) return [own];
  // A stray copy of a file that is read loses nothing.
  const read = kind === 'stray' ? configs.filter((other) => other.kind !== 'stray').flatMap(launchesIn) : [];
  const launches = launchesIn(file).filter(({ text }) => !read.some((other) => other.text === text));
  return [own, ...launches.map(({ at }) => ({ ...own, size: 1, isCounted: true, at }))];
}

const offsetOf = ({ source }: JsonFile, { line = 1, column = 1 }: Problem): number =>
  source.lines.startOf(line) + column - 1;

export class Holdings {
  readonly all: Holding[];
  readonly #catalog: Catalog;
  readonly #byPath: Map<string, Holding[]>;

  constructor(catalog: Catalog, entries: Entry[], configs: JsonFile[], problems: Problem[]) {
    this.#catalog = catalog;
    const meant = new Set(problems.filter(({ harm }) => harm === 'lost').map(({ path }) => path));
    this.all = [
      ...entries.map((entry) => holdingOf(entry, meant.has(entry.path))),
      ...configs.flatMap((file) => holdingsOf(file, meant.has(file.path), configs)),
    ];
    this.#byPath = groupBy(this.all, ({ path }) => path);
  }

  damageBy(problem: Problem): Damage[] {
    return this.#harmedBy(problem).map((holding) => ({ problem, holding }));
  }

  #harmedBy(problem: Problem): Holding[] {
    const { path, harm, reach } = problem;
    const here = memo(this.#byPath, path, () => [this.#add({ path }, harm === 'lost')]);
    const file = this.#catalog.jsonFileAt(path);
    if (file && reach === 'plugin') return this.#pluginBehind(file, offsetOf(file, problem));
    if (reach === 'file') return here;
    const launches = file && reach === 'launch' ? launchesAround(file, offsetOf(file, problem), here) : [];
    return launches.length > 0 ? launches : here.slice(0, 1);
  }

  #add(place: Pick<Holding, 'path' | 'plugin'>, isCounted = true): Holding {
    const holding = { ...place, size: isCounted ? 1 : SIZES.doc, isCounted };
    this.all.push(holding);
    return holding;
  }

  /** All that goes with a plugin that fails to load, or with a marketplace that cannot be added. */
  #pluginBehind(file: JsonFile, at: number): Holding[] {
    const { path } = file;
    const within = (isIn: (dir: string) => boolean): Holding[] =>
      this.all.filter(({ dir, isCounted }) => isCounted && dir !== undefined && isIn(dir));
    const entry = entriesIn(file, this.#catalog).find(({ node }) => {
      const { start, end } = file.json.spanOf(node.path, 'value');
      return start <= at && at < end;
    });
    const isMarketplace = file.kind === 'marketplace' && !entry;
    const lost = within((dir) =>
      isMarketplace ? isAtOrBelow(rootOf(file), dir) : dir === (entry ?? file.home)?.dir,
    );
    // What a missing plugin would have held is not known, so it counts as one.
    const plugin = entry ? entry.node.get('name').text : file.home?.plugin;
    return lost.length > 0
      ? lost
      : memo(this.#byPath, `${path}\0${plugin ?? ''}`, () => [this.#add({ path, plugin })]);
  }
}
