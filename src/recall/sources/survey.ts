// Finds and indexes a project's documents and memory files. In a large project that takes longer than
// a prompt should wait, so there a prompt uses the last survey, and a new one is made behind it.
import { isMarkdown, type Catalog } from '../../catalog/catalog';
import { walk } from '../../catalog/walk';
import { folderOf } from '../../claude/layout';
import { PERSONAL_FILE } from '../../config/personal-file';
import { noteFile, readNote, writeNote } from '../../platform/notes';
import { CacheFile } from '../../route/cache-file';
import { fingerprintOf } from '../../route/fingerprint';
import { buildIndex, type SearchIndex } from '../../route/search-index';
import { cardOf, type Card } from '../candidate';
import { describedFirst } from './entries';

interface Findings {
  /** Of the catalog that was surveyed. */
  fingerprint: string;
  docs: Card[];
  index: SearchIndex;
  memory: string[];
}

interface Saved extends Findings {
  /** When it began, in milliseconds since 1970. */
  at: number;
  isLarge: boolean;
}

export interface Survey extends Findings {
  /** Files that it may have missed or misread, being newer than it. */
  newer: Record<Shelf, string[]>;
  /** Whether the caller should have `renewSurvey` run in the background. */
  isDue: boolean;
}

type Shelf = 'docs' | 'memory';

/** About a tenth of a second's work. A Markdown file takes as long as several others. */
const LARGE = 12_000;
const MARKDOWN_WEIGHT = 12;

const RENEW_AFTER_MS = 60_000;
const WATCHED_FOLDERS = 1000;
const MAX_NEWER = 50;

/** What is in every session's context already. */
const ALWAYS_LOADED = new Set(['CLAUDE.md', 'CLAUDE.local.md', '.claude/CLAUDE.md']);
const MEMORY_FOLDER = /^\.claude\/(agent-)?memory(-local)?\//;

function shelfOf(catalog: Catalog, path: string): Shelf | undefined {
  if (!isMarkdown(path) || ALWAYS_LOADED.has(path) || path.endsWith(PERSONAL_FILE)) return undefined;
  const { kind } = catalog.placementOf(path);
  if (!['rule', 'instructions', 'doc'].includes(kind) || catalog.skillFolderOf(path) !== undefined)
    return undefined;
  return kind !== 'doc' || MEMORY_FOLDER.test(path) ? 'memory' : 'docs';
}

function shelved(catalog: Catalog, paths: string[]): Record<Shelf, string[]> {
  const shelves: Record<Shelf, string[]> = { docs: [], memory: [] };
  for (const path of paths) {
    const shelf = shelfOf(catalog, path);
    if (shelf) shelves[shelf].push(path);
  }
  return shelves;
}

function isLarge({ tree, gitignore, paths }: Catalog): boolean {
  let work = paths.length * MARKDOWN_WEIGHT;
  walk(tree, '', {
    wants: () => ++work < 0,
    skips: (folder) => ++work > LARGE || gitignore.skips(folder, true),
  });
  return work > LARGE;
}

function find(catalog: Catalog, fingerprint: string): Findings {
  const { docs, memory } = shelved(catalog, catalog.paths);
  const entries = docs
    .map((path) => catalog.entryAt(path))
    .filter(({ kind, source }) => kind === 'doc' && !source.unreadable);
  return {
    fingerprint,
    docs: describedFirst(entries).map(cardOf),
    index: buildIndex(entries, false),
    memory,
  };
}

const fileOf = ({ root }: Catalog): CacheFile<Saved> => new CacheFile('survey', root);

/** @param catalog of the project alone, and not yet walked */
export function renewSurvey(catalog: Catalog, saved = fileOf(catalog).load()): Findings {
  const at = Date.now();
  const fingerprint = fingerprintOf(catalog);
  const isSame = saved?.fingerprint === fingerprint;
  const renewed = { ...(isSame ? saved : find(catalog, fingerprint)), at, isLarge: isLarge(catalog) };
  if (!isSame || renewed.isLarge || saved.isLarge) fileOf(catalog).save(renewed);
  return renewed;
}

/** Looks only where documents are already, and only into folders whose names have changed. */
function newerPaths(catalog: Catalog, { docs, memory, at }: Saved): string[] {
  const { tree, gitignore, config } = catalog;
  // A file system's clock runs a little behind.
  const isNewer = (path: string): boolean => (tree.stats(path)?.ctimeMs ?? 0) > at - 20;
  return [...new Set(['', ...[...memory, ...docs.map(({ path }) => path)].map(folderOf)])]
    .sort((a, b) => a.length - b.length)
    .slice(0, WATCHED_FOLDERS)
    .filter(isNewer)
    .flatMap((folder) => [...tree.list(folder).keys()].map((name) => (folder ? `${folder}/${name}` : name)))
    .filter((path) => isMarkdown(path) && isNewer(path))
    .slice(0, MAX_NEWER)
    .filter((path) => config.selects(path) && !gitignore.ignores(path));
}

/** One renewal at a time, however many sessions are open. */
function claimRenewal({ root }: Catalog, { at }: Saved): boolean {
  const note = noteFile('survey', root);
  const isRecent = (time: unknown): boolean => Math.abs(Date.now() - Number(time)) < RENEW_AFTER_MS;
  if (isRecent(at) || isRecent(readNote(note).at)) return false;
  writeNote(note, { at: Date.now() });
  return true;
}

export function surveyOf(catalog: Catalog): Survey {
  const saved = fileOf(catalog).load();
  if (!saved?.isLarge) return { ...renewSurvey(catalog, saved), newer: shelved(catalog, []), isDue: false };
  return {
    ...saved,
    newer: shelved(catalog, newerPaths(catalog, saved)),
    isDue: claimRenewal(catalog, saved),
  };
}
