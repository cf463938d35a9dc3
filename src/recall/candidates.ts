// What there is to recall, kind by kind.
import { join } from 'node:path';
import { isMarkdown, type Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import type { Kind } from '../catalog/kinds';
import type { Home } from '../claude/layout';
import { transcriptsFolder } from '../claude/transcripts/files';
import { projectFolderName } from '../claude/settings/user-setup';
import { PERSONAL_FILE } from '../config/personal-file';
import { listedAgents } from '../session/listing/agents';
import { forecastBudget } from '../session/listing/budget';
import { memo } from '../platform/values';
import { openRanker } from '../route/open';
import { Ranker } from '../route/ranker';
import type { RecallKind } from './settings';

/** What is in every session's context already. */
const ALWAYS_LOADED = new Set(['CLAUDE.md', 'CLAUDE.local.md', '.claude/CLAUDE.md']);
const MEMORY_FOLDER = /^\.claude\/(agent-)?memory(-local)?\//;

const CATALOG_KINDS: Record<RecallKind, Kind[]> = {
  skills: ['skill', 'command'],
  agents: ['agent'],
  docs: ['doc'],
  memory: ['rule', 'instructions', 'doc'],
};

export class Shelves {
  readonly #shelved = new Map<RecallKind, string[]>();
  #ranker: Ranker | undefined;

  /** @param autoMemory whether Claude's own notes on the project count as memory */
  constructor(
    private readonly catalog: Catalog,
    private readonly autoMemory: boolean,
  ) {}

  /** All of a kind, those that Claude knows least about first. */
  all(kind: RecallKind): Entry[] {
    const entries = this.#paths(kind).map((path) => this.catalog.entryAt(path));
    const readable = entries.filter(({ source }) => !source.unreadable);
    if (kind === 'skills' || kind === 'agents') return readable;
    return readable.sort((a, b) => Number(a.description === '') - Number(b.description === ''));
  }

  count(kind: RecallKind): number {
    return this.#paths(kind).length;
  }

  /** Those of a kind that share a word with the prompt, best first. */
  ranked(kind: RecallKind, prompt: string, limit: number): Entry[] {
    // Memory files are few, and some lie outside the catalog's index.
    const ranker =
      kind === 'memory' ? new Ranker(this.all(kind)) : (this.#ranker ??= openRanker(this.catalog));
    const matches = ranker.rank(prompt, { kinds: CATALOG_KINDS[kind] });
    const shelved = new Set(matches.length > 0 ? this.#paths(kind) : []);
    return matches
      .filter(({ path }) => shelved.has(path))
      .slice(0, limit)
      .map(({ path }) => this.catalog.entryAt(path))
      .filter(({ source }) => !source.unreadable);
  }

  #paths(kind: RecallKind): string[] {
    return memo(this.#shelved, kind, () => this.#find(kind));
  }

  #find(kind: RecallKind): string[] {
    if (kind === 'skills') return this.#skills();
    if (kind === 'agents') return listedAgents(this.catalog, this.#homes()).map(({ path }) => path);
    const own = this.catalog.paths.filter((path) => this.#shelfOf(path) === kind);
    return kind === 'memory' && this.autoMemory ? [...own, ...this.#autoMemory()] : own;
  }

  /** The session's homes, and the root if it is a plugin, since its author is likely to have loaded it. */
  #homes(): Home[] {
    const root = this.catalog.homeOf('SKILL.md');
    return [...this.catalog.sessionHomes(), ...(root ? [root] : [])];
  }

  /** What the user has kept from the model, or down to a name, stays so. */
  #skills(): string[] {
    const plugins = new Set([undefined, ...this.#homes().map(({ plugin }) => plugin)]);
    const skills = forecastBudget(this.catalog).skills.filter(({ plugin }) => plugins.has(plugin));
    const dropped = skills.filter(({ reason }) => reason === 'budget');
    return [...dropped, ...skills.filter(({ listed }) => listed === 'full')].map(({ path }) => path);
  }

  #shelfOf(path: string): RecallKind | undefined {
    if (!isMarkdown(path) || ALWAYS_LOADED.has(path) || path.endsWith(PERSONAL_FILE)) return undefined;
    const { kind } = this.catalog.placementOf(path);
    if (!CATALOG_KINDS.memory.includes(kind) || this.catalog.skillFolderOf(path) !== undefined)
      return undefined;
    return kind !== 'doc' || MEMORY_FOLDER.test(path) ? 'memory' : 'docs';
  }

  /** The notes beside MEMORY.md, which is their index and is always loaded. */
  #autoMemory(): string[] {
    const { tree, root } = this.catalog;
    const folder = tree.pathOf(join(transcriptsFolder(), projectFolderName(root), 'memory'));
    tree.trust(folder);
    return [...tree.list(folder).keys()]
      .filter((name) => isMarkdown(name) && name !== 'MEMORY.md')
      .map((name) => `${folder}/${name}`);
  }
}
