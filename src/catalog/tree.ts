import { readdirSync, readlinkSync, type Dirent, type Stats } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { folderOf, isPlainRoute, nameOf } from '../claude/layout';
import { causeOf, codeOf } from '../platform/failure';
import { JsonDocument } from '../platform/json';
import { isInside, realPathOf, withSlashes } from '../platform/paths';
import { readDecoded } from '../platform/read';
import { memo } from '../platform/values';
import { Source } from './source';
import { statsOf } from './stats';

export interface Child {
  /** What it is once links are followed. A broken link or a device is `other`. */
  type: 'file' | 'folder' | 'other';
  isLink: boolean;
}

/** Texts that stand in for files on disk; `null` stands for no file. */
export type Overlay = ReadonlyMap<string, string | null>;

export const LEAVES_PROJECT = 'it is reached by a link that leaves the project';

const typeFrom = (stats?: Stats | Dirent): Child['type'] =>
  stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : 'other';

/** A name that an overlay adds to a folder or, with no type, takes from it. */
type Change = [name: string, type?: Child['type']];

function changesByFolder(overlay: Overlay): Map<string, Change[]> {
  const changes = new Map<string, Change[]>();
  const add = (path: string, type?: Child['type']): void => {
    memo(changes, folderOf(path), () => []).push([nameOf(path), type]);
  };
  overlay.forEach((text, path) => {
    add(path, text === null ? undefined : 'file');
    // The top of an absolute path is no child of the root.
    for (
      let folder = folderOf(path);
      text !== null && !/^(\/[^/]*)?$/.test(folder);
      folder = folderOf(folder)
    )
      add(folder, 'folder');
  });
  return changes;
}

/**
 * The file system as one run sees it: each folder is listed once and each file read once.
 * A path is relative to the root, with `/`, and `''` is the root; one outside the root is absolute.
 */
export class Tree {
  /** Folders that exist but could not be listed, each with the cause. */
  readonly unlisted = new Map<string, string>();
  readonly #trusted: string[] = [];
  readonly #bounds: string[];
  readonly #listings = new Map<string, Map<string, Child>>();
  readonly #sources = new Map<string, Source>();
  readonly #documents = new Map<string, JsonDocument>();
  #overlaid: Map<string, Change[]> | undefined;

  constructor(
    readonly root: string,
    private readonly overlay: Overlay = new Map(),
  ) {
    this.#bounds = [root];
  }

  /** The same view, with nothing read yet. */
  anew(): Tree {
    const tree = new Tree(this.root);
    tree.#trusted.push(...this.#trusted);
    tree.#bounds.push(...this.#bounds);
    return tree;
  }

  absolute(path: string): string {
    return isPlainRoute(path) && sep === '/' && this.root !== sep
      ? `${this.root}/${path}`
      : resolve(this.root, path);
  }

  pathOf(absolute: string): string {
    return withSlashes(isInside(this.root, absolute) ? relative(this.root, absolute) : absolute);
  }

  /** Allows reading below a folder of the user's own, wherever its links lead. */
  trust(folder: string): void {
    this.#trusted.push(folder);
  }

  /** Allows reading what really lies below a folder. Its links lead no further than the repository's do. */
  include(folder: string): void {
    this.#bounds.push(this.absolute(folder));
  }

  /** The path with links followed. */
  realPathOf(path: string): string {
    return this.#isLinkFree(path) ? path : this.pathOf(realPathOf(this.absolute(path)));
  }

  /** A repository must not get a file from outside it read, by a link or by `..`. */
  mayRead(path: string): boolean {
    if (this.#isLinkFree(path)) return true;
    const file = this.absolute(path);
    if (this.#trusted.some((folder) => isInside(this.absolute(folder), file))) return true;
    const real = realPathOf(file);
    return this.#bounds.some((folder) => isInside(folder, real));
  }

  /** A folder's children by name; none if it is missing. */
  list(folder: string): ReadonlyMap<string, Child> {
    return memo(this.#listings, folder, () => {
      const children = this.#listOnDisk(folder);
      for (const [name, type] of (this.#overlaid ??= changesByFolder(this.overlay)).get(folder) ?? []) {
        if (type === undefined) children.delete(name);
        else if (!children.has(name)) children.set(name, { type, isLink: false });
      }
      return children;
    });
  }

  /** Letter case counts, also on file systems where it does not. */
  typeOf(path: string): 'file' | 'folder' | undefined {
    const isOutside = isAbsolute(path) || path === '..' || path.startsWith('../');
    const type =
      path === '' || isOutside
        ? typeFrom(statsOf(this.absolute(path)))
        : this.list(folderOf(path)).get(nameOf(path))?.type;
    return type === 'other' ? undefined : type;
  }

  readonly exists = (path: string): boolean => this.typeOf(path) !== undefined;

  stats(path: string): Stats | undefined {
    return statsOf(this.absolute(path));
  }

  /** What a link says, if the path is one that leads nowhere. */
  missingTargetOf(path: string): string | undefined {
    try {
      return this.stats(path) ? undefined : readlinkSync(this.absolute(path));
    } catch {
      return undefined;
    }
  }

  read(path: string): Source {
    return memo(this.#sources, path, () => {
      const text = this.overlay.get(path);
      if (text !== undefined)
        return text === null ? Source.failed('no such file or folder') : Source.of(text);
      if (!this.mayRead(path)) return Source.failed(LEAVES_PROJECT);
      try {
        return new Source(readDecoded(this.absolute(path)));
      } catch (error) {
        return Source.failed(causeOf(error), this.stats(path)?.size);
      }
    });
  }

  json(path: string): JsonDocument {
    return memo(this.#documents, path, () => new JsonDocument(this.read(path).text));
  }

  /** Whether the folders listed so far show a way from the root to the path with no link in it. */
  #isLinkFree(path: string): boolean {
    if (path === '') return true;
    const folder = folderOf(path);
    const child = path.startsWith('/') ? undefined : this.#listings.get(folder)?.get(nameOf(path));
    return child?.isLink === false && this.#isLinkFree(folder);
  }

  #listOnDisk(folder: string): Map<string, Child> {
    const children = new Map<string, Child>();
    const absolute = this.absolute(folder);
    try {
      for (const child of readdirSync(absolute, { withFileTypes: true })) {
        const isLink = child.isSymbolicLink();
        children.set(child.name, {
          type: typeFrom(isLink ? statsOf(resolve(absolute, child.name)) : child),
          isLink,
        });
      }
    } catch (error) {
      if (codeOf(error) === 'EACCES' || codeOf(error) === 'EPERM') this.unlisted.set(folder, causeOf(error));
    }
    return children;
  }
}
