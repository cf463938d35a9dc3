// The results as a team has them: this machine's store, together with the committed dump.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../platform/failure';
import { committedRecords, hasOnlyDump } from './dump';
import { isSameRecord, mergeRecords } from './merge';
import { MAP_FILE } from './places';
import { EMPTY_RECORD, runIn } from './record';
import { Unusable } from './store/database';
import { readStore, updateStore, type Records } from './store/store';

export interface Results {
  source: 'store' | 'dump' | 'none';
  records: Records;
  /** The keys whose result the dump has and the store has not, as after a pull. */
  newerInDump: Set<string>;
  /** The keys that the store lacks altogether. */
  onlyInDump: Set<string>;
  /** Why one of the two was passed over. */
  passedOver?: string;
}

const resultsFrom = (source: Results['source'], records: Records, passedOver?: string): Results => ({
  source,
  records,
  newerInDump: new Set(),
  onlyInDump: new Set(),
  passedOver,
});

function withDump(root: string, records: Records): Results {
  const results = resultsFrom('store', records);
  try {
    for (const [key, theirs] of committedRecords(root)) {
      if (!records.has(key)) results.onlyInDump.add(key);
      const own = records.get(key) ?? EMPTY_RECORD;
      const merged = mergeRecords(own, theirs);
      if (!isSameRecord(runIn(own), runIn(merged))) results.newerInDump.add(key);
      records.set(key, merged);
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    results.passedOver = `The dump was not read: ${error.message}`;
  }
  return results;
}

/** It makes no store, and changes no record. */
export async function readResults(root: string): Promise<Results> {
  if (hasOnlyDump(root)) return resultsFrom('dump', committedRecords(root));
  try {
    const records = await readStore(root);
    return records ? withDump(root, records) : resultsFrom('none', new Map());
  } catch (error) {
    if (!(error instanceof Unusable) || !existsSync(join(root, MAP_FILE))) throw error;
    const why = `Read from ${MAP_FILE} alone, since the store cannot be opened (${error.reason}). The store may hold newer results.`;
    return resultsFrom('dump', committedRecords(root), why);
  }
}

/**
 * Readies the store for a run, so that one which cannot be written shows before any money is spent.
 * A new one starts from the committed dump; an old one takes what the dump has on these keys.
 */
export async function prepareStore(root: string, keys: readonly string[] = []): Promise<void> {
  const { source, records } = await readResults(root);
  const wanted = [...records].filter(([key]) => source === 'dump' || keys.includes(key));
  await updateStore(
    root,
    wanted.map(([key, record]) => [key, (own) => mergeRecords(own, record)]),
  );
}
