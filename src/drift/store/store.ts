// The records, by the keys of key.ts.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { codeOf } from '../../platform/failure';
import { refuseNewerFormat } from '../../platform/format-version';
import { JsonDocument } from '../../platform/json';
import { STORE_FOLDER } from '../places';
import { EMPTY_RECORD, FORMAT_VERSION, readRecord, type AgentRecord } from '../record';
import { damaged, withDatabase, type Database } from './database';

export type Records = Map<string, AgentRecord>;

/** Gives an agent's new record, or null to remove it. */
export type Change = (record: AgentRecord) => AgentRecord | null;

const VERSION_KEY = 'version';
const AGENT_PREFIX = 'agent:';

/** As JSON, even an id that is not well-formed Unicode has a key of its own. */
const rowOf = (id: string): string => AGENT_PREFIX + JSON.stringify(id);

function decode(key: string, text: string): AgentRecord {
  const record = readRecord(new JsonDocument(text).value);
  if (typeof record === 'string') throw damaged(`${key}: ${record}`);
  return record;
}

async function checkVersion(database: Database): Promise<void> {
  const [version] = await database.getMany([VERSION_KEY]);
  refuseNewerFormat(STORE_FOLDER, Number(version), FORMAT_VERSION);
}

export function hasStore(root: string): boolean {
  try {
    return readdirSync(join(root, STORE_FOLDER)).some((name) => !name.startsWith('.'));
  } catch (error) {
    // Any other fault is for opening it to explain.
    return codeOf(error) !== 'ENOENT';
  }
}

/** Every record; undefined if there is no store, for none is made. */
export async function readStore(root: string): Promise<Records | undefined> {
  if (!hasStore(root)) return undefined;
  return withDatabase(root, async (database) => {
    await checkVersion(database);
    const rows = await database.iterator({ gt: AGENT_PREFIX, lt: `${AGENT_PREFIX}~` }).all();
    return new Map(
      rows.map(([key, text]) => [JSON.parse(key.slice(AGENT_PREFIX.length)) as string, decode(key, text)]),
    );
  });
}

/** Makes all the changes or none, and gives the ids whose record is now different. They are on disk when it returns. */
export function updateStore(
  root: string,
  changes: Iterable<readonly [id: string, change: Change]>,
): Promise<string[]> {
  return withDatabase(root, async (database) => {
    await checkVersion(database);
    const batch = database.batch().put(VERSION_KEY, String(FORMAT_VERSION));
    const changed: string[] = [];
    for (const [id, change] of changes) {
      const key = rowOf(id);
      const [stored] = await database.getMany([key]);
      const before = stored === undefined ? undefined : decode(key, stored);
      const after = change(before ?? EMPTY_RECORD);
      const text = JSON.stringify(after);
      if (isDeepStrictEqual(JSON.parse(text), before ?? null)) continue;
      if (after) batch.put(key, text);
      else batch.del(key);
      changed.push(id);
    }
    await batch.write({ sync: true });
    // This moves the log into a table. A table that is cut short shows it; a log does not.
    await database.compactRange('~', '~');
    return changed;
  });
}

/** Changes one record, and gives it as it now is. */
export async function updateRecord(
  root: string,
  id: string,
  change: (record: AgentRecord) => AgentRecord,
): Promise<AgentRecord> {
  let result = EMPTY_RECORD;
  await updateStore(root, [[id, (record) => (result = change(record))]]);
  return result;
}
