// What the rules about `@path` share.
import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { sessionChains } from '../../../catalog/imports';
import { isSpecimen } from '../../markdown/paths';

export const isMemoryFile = ({ kind }: Entry): boolean => kind === 'instructions' || kind === 'rule';

/** Whether the client reads a file's `@path` as an import: it does in instructions, and in what they import. */
export const readsImports = (entry: Entry, catalog: Catalog): boolean =>
  entry.source.text.includes('@') &&
  (isMemoryFile(entry) ? !isSpecimen(catalog, entry.path) : sessionChains(catalog).has(entry.path));
