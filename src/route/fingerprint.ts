import { isMarkdown, type Catalog } from '../catalog/catalog';
import { crypto } from '../platform/on-demand';
import { readAnew } from './read-entries';
import { isUnsettled, stampOf } from './stamps';

/**
 * Changes whenever a ranking could: on an edit, a rename, or a change to a manifest or the configuration
 * that adds, drops or renames an entry. It reads only files that changed a moment ago, whose times
 * prove nothing yet. Ask a new catalog each time, since a catalog is a snapshot.
 */
export function fingerprintOf(catalog: Catalog): string {
  const hash = crypto().createHash('sha1');
  for (const path of catalog.paths.filter(isMarkdown)) {
    const now = Date.now();
    const stats = catalog.tree.stats(path);
    const text = isUnsettled(stats, now) ? readAnew(catalog, path).text : undefined;
    const { kind, slot, home } = catalog.placementOf(path);
    hash.update(JSON.stringify([path, stampOf(stats), text, kind, slot, home?.type, home?.plugin]));
  }
  return hash.digest('hex');
}
