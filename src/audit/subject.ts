// Which of the files that lint went through are graded, and what was left out.
import { isMarkdown, type Catalog } from '../catalog/catalog';
import { entriesIn } from '../catalog/declared/plugins';
import type { Entry } from '../catalog/entry';
import type { JsonFile } from '../catalog/json-file';
import { isComponent, KINDS, type Kind } from '../catalog/kinds';
import { inertnessOfHome } from '../catalog/liveness';
import { isLedTo } from '../catalog/reach';

export interface Subject {
  /** Those that were read and are meant to be used, unlike fixtures. */
  entries: Entry[];
  configs: JsonFile[];
  /** Meant to be used, but they could not be read. */
  unread: string[];
}

/** `config` counts manifests, hooks files, MCP files and settings. */
export type Counts = Record<Kind | 'plugin' | 'config', number>;

export function subjectOf(catalog: Catalog, paths: string[]): Subject {
  const entries = paths
    .filter(isMarkdown)
    .map((path) => catalog.entryAt(path))
    .filter(({ inertness }) => inertness === undefined);
  const configs = paths
    .flatMap((path) => catalog.jsonFileAt(path) ?? [])
    .filter(({ home }) => !home || inertnessOfHome(home) === undefined);
  const wasRead = ({ source }: Entry | JsonFile): boolean => source.unreadable === undefined;
  return {
    entries: entries.filter(wasRead),
    configs: configs.filter(wasRead),
    unread: [...entries, ...configs].filter((file) => !wasRead(file)).map(({ path }) => path),
  };
}

export function countsOf({ entries, configs }: Subject): Counts {
  const read = configs.filter(({ kind }) => kind !== 'stray');
  const homes = [...entries.filter(({ kind }) => isComponent(kind)), ...read].map(({ home }) => home);
  const byKind = KINDS.map((kind) => [kind, entries.filter((entry) => entry.kind === kind).length]);
  return {
    plugin: new Set(homes.filter((home) => home?.type === 'plugin')).size,
    ...(Object.fromEntries(byKind) as Record<Kind, number>),
    config: read.length,
  };
}

/** Documents alone are graded only if Claude is led to them, or a configuration asks for their checks. */
export const isGradable = (catalog: Catalog, { entries, configs }: Subject): boolean =>
  configs.some(({ kind }) => kind !== 'stray') ||
  entries.some(({ kind }) => kind !== 'doc' || catalog.config.settings.file !== undefined) ||
  entries.some((entry) => isLedTo(catalog, entry));

export const remotePluginsIn = (catalog: Catalog, { configs }: Subject): number =>
  configs.flatMap((file) => entriesIn(file, catalog)).filter(({ node }) => node.get('source').isObject)
    .length;
