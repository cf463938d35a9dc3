import type { Entry } from '../../catalog/entry';
import { isComponent } from '../../catalog/kinds';
import { below, folderOf } from '../../claude/layout';
import { aliasOf } from '../../claude/listing/listing';
import { groupBy } from '../../platform/values';

/** A draft, a copy for another tool or a dead link, as opposed to what Claude Code loads. */
const isStray = ({ home, discovered, isLive, source }: Entry): boolean =>
  (home !== undefined && !discovered) || !isLive || source.unreadable !== undefined;

function namesOf(entry: Entry): string[] {
  const { kind, id, name } = entry;
  return [id, name, id.replace(/^[^:]*:/, ''), (kind !== 'agent' && aliasOf(entry)) || id];
}

/** The only skill or, if there is none, the only agent or command. */
export function onlyOneOf(entries: Entry[]): Entry | undefined {
  const skills = entries.filter(({ kind }) => kind === 'skill');
  const candidates = skills.length > 0 ? skills : entries;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** The skills, agents and commands that a suite can be about. */
export class Subjects {
  readonly all: Entry[];
  readonly #byFolder: Map<string, Entry[]>;
  readonly #byName: Map<string, { entry: Entry }[]>;

  constructor(entries: Entry[]) {
    this.all = entries.filter((entry) => isComponent(entry.kind));
    this.#byFolder = groupBy(this.all, (entry) => folderOf(entry.path));
    const names = this.all.flatMap((entry) => namesOf(entry).map((name) => ({ name, entry })));
    this.#byName = groupBy(names, ({ name }) => name.toLowerCase());
  }

  in(folder: string): Entry[] {
    return this.#byFolder.get(folder) ?? [];
  }

  skillIn(folder: string): Entry | undefined {
    return this.in(folder).find((entry) => entry.kind === 'skill');
  }

  /** The entry that the file at `from` means by an id or a name. Of namesakes, the nearest wins, then one that loads, then a skill. */
  named(name: string, from: string, kind?: 'agent'): Entry | undefined {
    const namesakes = (this.#byName.get(name.toLowerCase().replace(/^\//, '')) ?? [])
      .map(({ entry }) => entry)
      .filter((entry) => kind === undefined || entry.kind === kind)
      .sort(
        (a, b) =>
          Number(isStray(a)) - Number(isStray(b)) || Number(b.kind === 'skill') - Number(a.kind === 'skill'),
      );
    for (let folder = folderOf(from); ; folder = folderOf(folder)) {
      const near = namesakes.find((entry) => below(folder, entry.path) !== undefined);
      if (near || folder === '') return near;
    }
  }

  /** Whether at least half of these are names of entries. */
  knowsMost(names: string[], from: string): boolean {
    return names.length > 0 && names.filter((name) => this.named(name, from)).length * 2 >= names.length;
  }

  ofPlugin(name: string): Entry[] {
    return this.all.filter(({ home, discovered }) => discovered && home?.plugin === name);
  }

  /** The entries of the plugin whose root this is. */
  ofPluginAt(folder: string): Entry[] {
    return this.all.filter(
      ({ home, discovered }) => discovered && home?.type === 'plugin' && home.dir === folder,
    );
  }

  /** The entries of the plugin that a path lies in, or else those under the nearest folder that has any. */
  around(path: string): Entry[] {
    let nearest: Entry[] = [];
    for (let folder = folderOf(path); ; folder = folderOf(folder)) {
      const inPlugin = this.ofPluginAt(folder);
      if (inPlugin.length > 0) return inPlugin;
      if (nearest.length === 0) nearest = this.#under(folder);
      if (folder === '') return nearest;
    }
  }

  #under(folder: string): Entry[] {
    return this.all.filter((entry) => below(folder, entry.path) !== undefined);
  }

  onlyOneUnder(folder: string): Entry | undefined {
    return onlyOneOf(this.#under(folder));
  }
}
