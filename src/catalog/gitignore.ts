import { isAbsolute, join, relative } from 'node:path';
import { below, folderOf, isAtOrBelow, joinPath } from '../claude/layout';
import { findUpward, withSlashes } from '../platform/paths';
import { readIfPresent } from '../platform/read';
import { memo } from '../platform/values';
import { Patterns } from './git/patterns';
import { isRepository, openRepository, type Repository } from './git/repository';
import type { Tree } from './tree';

/** What decides about the children of one folder. */
interface Rules {
  /** The strongest first. */
  patterns: Patterns[];
  repository: Repository;
  /** The folder that the repository starts at. */
  top: string;
  /** A pattern names the folder or one above it, so only what git tracks in it counts. */
  onlyTracked: boolean;
}

const NO_REPOSITORY: Repository = { excludes: [], ignoresCase: false, tracks: () => false };

function isNamed({ patterns, onlyTracked }: Rules, path: string, isFolder: boolean): boolean {
  if (onlyTracked) return true;
  for (const file of patterns) {
    const verdict = file.verdictOn(path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

const isTracked = ({ repository, top }: Rules, path: string): boolean =>
  repository.tracks(below(top, path) ?? path);

/**
 * What git ignores: by the .gitignore files from the top of the repository down, `info/exclude` and
 * the user's own ignore file, unless it tracks the file. A repository within it has its own rules.
 * The private methods take paths from that top, which may lie above the root.
 */
export class Gitignore {
  /** The files outside the tree that the answers so far depend on. They need not exist. */
  readonly outsideFiles = new Set<string>();
  readonly #rules = new Map<string, Rules>();
  readonly #top: string | undefined;
  readonly #root: string;

  /** @param alwaysUsers the user's own ignore file counts even where there is no repository */
  constructor(
    private readonly tree: Tree,
    private readonly alwaysUsers = false,
  ) {
    this.#top = findUpward(tree.root, '.git');
    this.#root = withSlashes(relative(this.#top ?? tree.root, tree.root));
  }

  /**
   * Whether git ignores this very path. The caller has already passed its folders; in an ignored one
   * that it entered on purpose, the patterns that would ignore everything do not count.
   */
  skips(path: string, isFolder: boolean): boolean {
    if (isAbsolute(path)) return false;
    const full = this.#root === '' ? path : `${this.#root}/${path}`;
    const rules = this.#rulesIn(folderOf(full));
    return isNamed(rules, full, isFolder) && !isTracked(rules, full);
  }

  /** Whether git ignores the path or a folder between it and the root. */
  ignores(path: string, isFolder = false): boolean {
    return path !== '' && (this.ignores(folderOf(path), true) || this.skips(path, isFolder));
  }

  #rulesIn(folder: string): Rules {
    return memo(this.#rules, folder, () => {
      const inTree = isAtOrBelow(this.#root, folder) ? (below(this.#root, folder) ?? '') : undefined;
      const isTop = folder === '' || (inTree !== undefined && this.#isNestedRepository(inTree));
      const outer = isTop ? this.#repositoryAt(folder) : this.#inherited(folder);
      const text = inTree === undefined ? this.#textAboveRoot(folder) : this.#textIn(inTree);
      const own = Patterns.in(folder, text, outer.repository.ignoresCase);
      return { ...outer, patterns: [...own, ...outer.patterns] };
    });
  }

  #isNestedRepository(folder: string): boolean {
    return this.tree.list(folder).has('.git') && isRepository(this.tree.absolute(folder));
  }

  #repositoryAt(top: string): Rules {
    const repository =
      top !== '' || this.#top !== undefined || this.alwaysUsers
        ? openRepository(join(this.#top ?? this.tree.root, top), this.outsideFiles)
        : NO_REPOSITORY;
    const patterns = repository.excludes.flatMap((text) => Patterns.in(top, text, repository.ignoresCase));
    return { patterns, repository, top, onlyTracked: false };
  }

  #inherited(folder: string): Rules {
    const outer = this.#rulesIn(folderOf(folder));
    const { patterns } = outer;
    if (!isNamed(outer, folder, true))
      return { ...outer, patterns: patterns.map((file) => file.within(folder)) };
    if (isTracked(outer, folder)) return { ...outer, onlyTracked: true };
    return { ...outer, patterns: patterns.map((file) => file.despite(folder)), onlyTracked: false };
  }

  /** Git reads no .gitignore that is a link. */
  #textIn(folder: string): string {
    const child = this.tree.list(folder).get('.gitignore');
    return child?.type === 'file' && !child.isLink ? this.tree.read(joinPath(folder, '.gitignore')).text : '';
  }

  #textAboveRoot(folder: string): string {
    const file = join(this.#top ?? '', folder, '.gitignore');
    this.outsideFiles.add(file);
    return readIfPresent(file);
  }
}
