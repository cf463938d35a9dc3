// Where Claude Code looks for components, and what it calls them.
import { posix } from 'node:path';
import { isRecord, stringsIn } from '../platform/values';
import { MAX_AGENT_NAME, textOf, type ComponentKind } from './loading';

/** A folder that Claude Code loads components from. */
export interface Home {
  /** `project` and `user` are `.claude` folders. */
  type: 'project' | 'user' | 'plugin';
  /** `''` is the root. */
  dir: string;
  /** A plugin's name. */
  plugin?: string;
  /** A plugin's plugin.json laid over its marketplace entry. */
  manifest: Record<string, unknown>;
  /** The files and folders for each kind, the default folder last. They need not exist. */
  places: Record<ComponentKind, string[]>;
  /** The organisation's folder. It is read as the user's is, and wins every name. */
  isManaged?: boolean;
  /** The default folder of skills is not read: so it is for an entry that names its `skills` at its marketplace's root. */
  onlyNamedSkills?: boolean;
}

/** Where a file stands in a home that loads it. */
export interface Slot {
  kind: ComponentKind;
  /** The folders between the place and the file, then the file's own name without `.md`; a skill's folder. */
  segments: string[];
  /** A skill whose own folder is one of a plugin's places goes by its `name`, if it has one. */
  takesName?: boolean;
  /** A description that the manifest gives in place of the file's. */
  description?: string;
}

/** Whether a path is relative and has no empty, `.` or `..` step. Asking is far quicker than normalising. */
export const isPlainRoute = (path: string): boolean => !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path);

/** `posix.join`, with `''` for the root and no trailing slash. */
export function joinPath(...parts: string[]): string {
  const joined = parts
    .filter(Boolean)
    .join('/')
    .replace(/^\.\/(?=[^/])/, '');
  if (isPlainRoute(joined)) return joined;
  const path = posix.join(...parts);
  return path === '.' || path === './' ? '' : path.replace(/(?<=.)\/$/, '');
}

/** Whether a path is absolute, or climbs out of the folder that it starts from. */
export const leavesRoot = (path: string): boolean => /^(\.\.(\/|$)|\/)/.test(joinPath(path));

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** `path` relative to `folder`, if it lies below it. */
export function below(folder: string, path: string): string | undefined {
  if (folder === '') return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

export const isAtOrBelow = (place: string, path: string): boolean =>
  place === path || below(place, path) !== undefined;

/** Outside a plugin, the client keeps this folder of skills for those that it syncs. */
export const isReservedSkillFolder = (name: string): boolean => name.toLowerCase() === 'synced';

/** A manifest's `commands` may also be a map of names to files. */
function namedCommands(commands: unknown): { name: string; source: string; description: string }[] {
  return Object.entries(isRecord(commands) ? commands : {}).flatMap(([name, command]) =>
    isRecord(command) && typeof command.source === 'string'
      ? [{ name, source: command.source, description: textOf(command.description) }]
      : [],
  );
}

/**
 * A manifest's `skills` adds to the default folder, and its `agents` and `commands` replace theirs.
 * @param entry the plugin's entry in a marketplace, which only adds
 */
export function placesOf(
  dir: string,
  manifest: Record<string, unknown>,
  entry: Record<string, unknown> = {},
): Home['places'] {
  const declared = (value: unknown): string[] =>
    [...stringsIn(value), ...namedCommands(value).map(({ source }) => source)]
      .filter((path) => !leavesRoot(path))
      .map((path) => joinPath(dir, path));
  const placesFor = (key: string, replacesDefault: boolean): string[] => [
    ...declared(manifest[key]),
    ...declared(entry[key]),
    ...(replacesDefault ? [] : [joinPath(dir, key)]),
  ];
  return {
    skill: placesFor('skills', false),
    agent: placesFor('agents', Boolean(manifest.agents)),
    command: placesFor('commands', Boolean(manifest.commands)),
  };
}

type Exists = (path: string) => boolean;

function skillSlot(home: Home, path: string, exists: Exists): Slot | undefined {
  if (nameOf(path) !== 'SKILL.md') return undefined;
  const folder = folderOf(path);
  const places = home.onlyNamedSkills ? home.places.skill.slice(0, -1) : home.places.skill;
  const slot: Slot = { kind: 'skill', segments: folder === '' ? [] : [nameOf(folder)] };
  const isInPlace = folder !== home.dir && places.includes(folderOf(folder));
  if (home.type !== 'plugin') return isInPlace && !isReservedSkillFolder(nameOf(folder)) ? slot : undefined;
  // A place that holds a SKILL.md is one skill, and hides the folders in it.
  if (isInPlace && !exists(joinPath(folderOf(folder), 'SKILL.md'))) return slot;
  const isPlace = places.includes(folder) || (folder === home.dir && !places.some(exists));
  return isPlace ? { ...slot, takesName: true } : undefined;
}

/** The SKILL.md that makes one skill of a folder of commands. In a plugin it also takes the folders below. */
export function skillOverCommand(home: Home, path: string, exists: Exists): string | undefined {
  const isInPlace = (folder: string): boolean =>
    home.places.command.some((place) => isAtOrBelow(place, folder));
  let found: string | undefined;
  for (let folder = folderOf(path); isInPlace(folder); folder = folderOf(folder)) {
    found = ['SKILL.md', 'skill.md', 'Skill.md'].map((name) => joinPath(folder, name)).find(exists) ?? found;
    if (home.type !== 'plugin' || folder === '') break;
  }
  return found;
}

/** The steps from the first of `places` that holds a file to the file, without `.md`. */
function segmentsOf(home: Home, places: string[], path: string): string[] | undefined {
  if (!(home.type === 'plugin' ? /\.md$/i : /\.md$/).test(path)) return undefined;
  const route = places.map((place) => (place === path ? nameOf(path) : below(place, path))).find(Boolean);
  return route?.replace(/\.md$/, '').split('/');
}

function agentSlot(home: Home, path: string): Slot | undefined {
  const segments = segmentsOf(home, home.places.agent, path);
  return segments && { kind: 'agent', segments };
}

function commandSlot(home: Home, path: string, exists: Exists): Slot | undefined {
  const segments = segmentsOf(home, home.places.command, path);
  if (!segments) return undefined;
  const named = namedCommands(home.manifest.commands).find(
    ({ source }) => joinPath(home.dir, source) === path,
  );
  if (named) return { kind: 'command', segments: [named.name], description: named.description || undefined };
  const skill = skillOverCommand(home, path, exists);
  if (skill === undefined) return { kind: 'command', segments };
  if (skill !== path) return undefined;
  return { kind: 'skill', segments: segments.length > 1 ? segments.slice(0, -1) : [nameOf(folderOf(path))] };
}

/** What `home` loads the file as, if it does. */
export function slotOf(home: Home, path: string, exists: Exists): Slot | undefined {
  return skillSlot(home, path, exists) ?? agentSlot(home, path) ?? commandSlot(home, path, exists);
}

/** The id by which the model and the user call a component: `name`, `group:name` or `plugin:group:name`. */
export function idOf(
  { kind, segments, takesName }: Slot,
  plugin: string | undefined,
  data: Record<string, unknown>,
): string {
  const own = textOf(data.name);
  if (kind === 'agent') {
    const name = (own.length <= MAX_AGENT_NAME && own) || (segments.at(-1) ?? '');
    return plugin === undefined ? name : [plugin, ...segments.slice(0, -1), name].join(':');
  }
  if (plugin === undefined) return segments.join(':');
  const name = own.startsWith(`${plugin}:`) ? own.slice(plugin.length + 1) : own;
  const parts = takesName && name !== '' ? [name] : segments;
  return [plugin, ...(kind === 'skill' ? parts.map((part) => part.replace(/[^\w-]/g, '-')) : parts)].join(
    ':',
  );
}
