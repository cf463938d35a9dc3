import { basename } from 'node:path';
import { isMarkdown, type Catalog } from '../catalog/catalog';
import { Entry } from '../catalog/entry';
import type { Source } from '../catalog/source';
import { needsSession } from '../session/marks';
import type { Routable } from './search-index';

/** The catalog's own tree keeps all that it reads: too much for a registry, and perhaps older than a file's stamp. */
export const readAnew = (catalog: Catalog, path: string): Source => catalog.tree.anew().read(path);

/** The catalog's entries as they are on disk now, one at a time. */
export function* readEntries(catalog: Catalog): Generator<Routable> {
  for (const path of catalog.paths.filter(isMarkdown)) {
    const entry = new Entry(path, readAnew(catalog, path), catalog.placementOf(path), basename(catalog.root));
    yield Object.assign(entry, { needsSession: needsSession(entry) || undefined });
  }
}
