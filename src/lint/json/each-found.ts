// Hooks and MCP servers are declared both in JSON files and in frontmatter. These give a rule both of its checks.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { JsonFile } from '../../catalog/json-file';
import { memo } from '../../platform/values';
import type { Context, Rule } from '../rule';

type Checks = Pick<Rule, 'json' | 'declared'>;
type Check<Item> = (item: Item, context: Context) => void;

/** Turns a check of one item into a rule's checks of whole files. */
export type Each<Item> = (check: Check<Item>) => Checks;

/** A file is searched once, however many rules ask. */
export function eachFound<Item>(
  inJson: (file: JsonFile, catalog: Catalog) => Item[],
  inMarkdown: (entry: Entry) => Item[] = () => [],
): Each<Item> {
  const found = new WeakMap<JsonFile, Item[]>();
  return (check) => ({
    json(file, context) {
      for (const item of memo(found, file, () => inJson(file, context.catalog))) check(item, context);
    },
    declared(entry, context) {
      for (const item of inMarkdown(entry)) check(item, context);
    },
  });
}

/** Runs several checks as one. */
export const allOf = (...parts: Checks[]): Checks => ({
  json(file, context) {
    for (const part of parts) part.json?.(file, context);
  },
  declared(entry, context) {
    for (const part of parts) part.declared?.(entry, context);
  },
});
