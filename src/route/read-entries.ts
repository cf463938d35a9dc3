import { basename } from 'node:path';
import { isMarkdown, type Catalog } from '../catalog/catalog';
import { Entry } from '../catalog/entry';
import type { Source } from '../catalog/source';
import { joinPath } from '../claude/layout';
import { needsSession } from '../session/marks';
import type { Routable } from './search-index';

/** The catalog's own tree keeps all that it reads: too much for a registry, and perhaps older than a file's stamp. */
export const readAnew = (catalog: Catalog, path: string): Source => catalog.tree.anew().read(path);

/** A case of `claude plugin eval` is a request itself, so it would outrank the entry that it tests. */
function isEvalCase({ tree }: Catalog, path: string): boolean {
  const folder = /^(.+)\/(?:prompt|graders\/[^/]+)\.md$/.exec(path)?.[1];
  return (
    folder !== undefined && ['prompt.md', 'graders'].every((name) => tree.exists(joinPath(folder, name)))
  );
}

/** The catalog's entries as they are on disk now, one at a time. */
export function* readEntries(catalog: Catalog): Generator<Routable> {
  for (const path of catalog.paths.filter(isMarkdown)) {
    if (isEvalCase(catalog, path)) continue;
    const entry = new Entry(path, readAnew(catalog, path), catalog.placementOf(path), basename(catalog.root));
    yield Object.assign(entry, { needsSession: needsSession(entry) || undefined });
  }
}
