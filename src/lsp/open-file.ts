// A buffer as the catalog sees it: in its own project, with every unsaved buffer in place of its file.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Catalog, isMarkdown, type Scope } from '../catalog/catalog';
import { inheritReach } from '../catalog/reach';
import { CONFIG_FILES } from '../config/load';
import { projectOf } from '../config/root';
import { isInside, realPathOf } from '../platform/paths';
import type { Span } from '../platform/text';

/** With its folder's links followed, as roots have. Undefined for a buffer that is no file. */
export function fileOf(uri: string): string | undefined {
  try {
    const file = fileURLToPath(uri);
    return join(realPathOf(dirname(file)), basename(file));
  } catch {
    return undefined;
  }
}

export interface Workspace {
  folders: string[];
  documents: TextDocument[];
  /** The last catalog of each root. It knows which documents Claude is led to, which is slow to find out. */
  earlier: Map<string, Catalog>;
}

/** Without git or a configuration, the editor's folder is the root, as the working folder is for `lint`. */
function rootOf(file: string, folders: string[]): string {
  let folder = dirname(file);
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  const own = projectOf(folder);
  if ([...CONFIG_FILES, '.git'].some((name) => existsSync(join(own, name)))) return own;
  return folders.find((one) => isInside(one, own)) ?? own;
}

export class OpenFile {
  readonly catalog: Catalog;
  readonly path: string;
  /** The catalog's offsets leave out a byte-order mark, which a few editors send. */
  readonly #shift: number;
  readonly #overlay = new Map<string, string>();

  /** Throws a `Failure` if the project's configuration is broken. */
  constructor(
    readonly document: TextDocument,
    file: string,
    { folders, documents, earlier }: Workspace,
  ) {
    this.catalog = new Catalog({ root: rootOf(file, folders), overlay: this.#overlay });
    inheritReach(this.catalog, earlier.get(this.catalog.root) ?? this.catalog);
    earlier.set(this.catalog.root, this.catalog);
    for (const open of documents) {
      const path = fileOf(open.uri);
      if (path !== undefined) this.#overlay.set(this.catalog.tree.pathOf(path), open.getText());
    }
    this.path = this.catalog.tree.pathOf(file);
    this.#shift = Number(document.getText().startsWith('\ufeff'));
  }

  /** Whether `lint` with no paths would check it. */
  get isLinted(): boolean {
    const { catalog, path } = this;
    if (!isMarkdown(path) && !catalog.jsonFileAt(path)) return false;
    const isClientState =
      catalog.homeOf(path)?.type === 'user' && /(^|\.claude\/)(plugins|projects|plans)\//.test(path);
    const isIgnored = catalog.gitignore.ignores(path) && !path.endsWith('/settings.local.json');
    if (isClientState || isIgnored || /(^|\/)(\.git|node_modules)\//.test(path)) return false;
    return catalog.pathsUnder(path).length > 0;
  }

  get text(): string {
    return this.document.getText().slice(this.#shift);
  }

  /** The project with another text for this file, or with more in its scope. */
  view({ text = this.text, scope }: { text?: string; scope?: Scope }): Catalog {
    const { root, config } = this.catalog;
    const view = new Catalog({ root, config, scope, overlay: new Map(this.#overlay).set(this.path, text) });
    inheritReach(view, this.catalog);
    return view;
  }

  offsetOf(position: Range['start']): number {
    return Math.max(0, this.document.offsetAt(position) - this.#shift);
  }

  rangeOf({ start, end }: Span): Range {
    return {
      start: this.document.positionAt(start + this.#shift),
      end: this.document.positionAt(end + this.#shift),
    };
  }
}
