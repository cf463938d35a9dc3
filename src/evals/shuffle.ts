import { digestOf } from '../platform/digest';
import { compareText } from '../platform/text';

/** An order that looks random, but is the same every time, whatever order the items came in. */
export const shuffled = <Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] =>
  Array.from(items, (item) => ({ item, order: digestOf(keyOf(item)) }))
    .sort((a, b) => compareText(a.order, b.order))
    .map(({ item }) => item);
