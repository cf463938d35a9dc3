// Adds to a list of entries what the user's own session makes of each.
import type { Catalog } from '../catalog/catalog';
import { isComponent, type Kind } from '../catalog/kinds';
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

export function withMarks<Item extends { path: string; kind: Kind }>(
  catalog: Catalog,
  items: Item[],
): Marked<Item>[] {
  return items.map((item) => {
    if (!isComponent(item.kind)) return item;
    const { state, cause } = ownSessionOf(catalog).standingOf(catalog.entryAt(item.path));
    if (state === 'offered' || !cause) return item;
    return { ...item, standing: { state, reason: cause.reason, message: cause.message, path: cause.path } };
  });
}
