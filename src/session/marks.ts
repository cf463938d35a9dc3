// Adds to a list of entries what the user's own session makes of each.
import type { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { isComponent, type Kind } from '../catalog/kinds';
import { fileCauses } from './components/file-causes';
import { ownSessionOf } from './session';
import type { Standing } from './standing';

/** Scripts depend on these fields. */
export interface Mark {
  state: Exclude<Standing['state'], 'offered'>;
  reason: string;
  message: string;
  /** The file that decides it. */
  path?: string;
}

/** `standing` is absent from what Claude is offered in full, and from documents. */
export type Marked<Item> = Item & { standing?: Mark };

/** False for a document, and for a sound entry that a repository offers to others, which is judged as if installed. */
export const needsSession = (entry: Entry): boolean =>
  isComponent(entry.kind) && (/^\/|^\w:|(^|\/)\.[\w-]+\//.test(entry.path) || fileCauses(entry).length > 0);

export function withMarks<Item extends { path: string; kind: Kind }>(
  catalog: Catalog,
  items: Item[],
): Marked<Item>[] {
  return items.map((item) => {
    if (!isComponent(item.kind)) return item;
    const entry = catalog.entryAt(item.path);
    if (catalog.scope === 'project' && !needsSession(entry)) return item;
    const { state, cause } = ownSessionOf(catalog).standingOf(entry);
    if (state === 'offered' || !cause) return item;
    return { ...item, standing: { state, reason: cause.reason, message: cause.message, path: cause.path } };
  });
}
