// The store as a JSON file that can be committed, compared and merged.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../platform/failure';
import { refuseNewerFormat } from '../platform/format-version';
import { parseJson } from '../platform/json';
import { isInside, realPathOf } from '../platform/paths';
import { readStdin, readText } from '../platform/read';
import { compareText } from '../platform/text';
import { isRecord } from '../platform/values';
import { writeAtomically } from '../platform/write';
import { inShard, type Shard } from './fleet';
import { mergeRecords } from './merge';
import { MAP_FILE } from './places';
import { FORMAT_VERSION, readRecord, RECORD_FIELDS, type AgentRecord } from './record';
import { hasStore, readStore, updateStore, type Records } from './store/store';

const MAX_MAP_BYTES = 256 * 1024 * 1024;

interface MapFile {
  path: string;
  shownAs: string;
}

/** A file that the user names may lie anywhere; the default one is the repository's to link elsewhere. */
function mapFile(root: string, named?: string): MapFile {
  if (named !== undefined) return { path: named, shownAs: named };
  const path = join(root, MAP_FILE);
  if (!isInside(root, realPathOf(path)))
    throw new Failure(`${MAP_FILE} leads outside the project. Replace the link, or name a file with --file.`);
  return { path, shownAs: MAP_FILE };
}

const notAMap = (shownAs: string): Failure =>
  new Failure(
    `${shownAs} is not an agent map, and was left as it is. A map is one JSON object with a record for each id; name another file.`,
  );

function recordIn(shownAs: string, id: string, value: unknown): AgentRecord {
  if (isRecord(value)) refuseNewerFormat(`${shownAs}: "${id}"`, value.version, FORMAT_VERSION);
  const record = readRecord(value);
  if (typeof record === 'string')
    throw new Failure(`${shownAs}: "${id}" is not an agent's record: ${record}. Correct it and run again.`);
  return record;
}

/** Any object passes for a record, as every field is optional; so another tool's file is told by its fields. */
const looksOurs = (value: Record<string, unknown>): boolean =>
  'capabilities' in value ||
  (Object.keys(value).length > 0 && Object.keys(value).every((field) => RECORD_FIELDS.includes(field)));

const mayBeOurs = (values: Record<string, unknown>[]): boolean =>
  values.some((value) => RECORD_FIELDS.some((field) => field in value));

/** @param isOurs whether the values are those of a map */
function recordsIn(text: string, shownAs: string, isOurs = mayBeOurs): Records {
  const map = parseJson(text, shownAs);
  const values = isRecord(map) ? Object.values(map) : [];
  if (!isRecord(map) || !values.every(isRecord)) throw notAMap(shownAs);
  const records = new Map(Object.entries(map).map(([id, value]) => [id, recordIn(shownAs, id, value)]));
  if (values.length > 0 && !isOurs(values)) throw notAMap(shownAs);
  return records;
}

const readMap = ({ path, shownAs }: MapFile): Records =>
  recordsIn(readText(path, shownAs, MAX_MAP_BYTES), shownAs);

/** What a dump is about to replace. An empty file or a pipe holds nothing to keep. */
function recordsToKeep({ path, shownAs }: MapFile): Records {
  const holdsText = existsSync(path) && statSync(path).isFile() && statSync(path).size > 0;
  const text = holdsText ? readText(path, shownAs, MAX_MAP_BYTES) : '{}';
  return recordsIn(text, shownAs, shownAs === MAP_FILE ? mayBeOurs : (values) => values.some(looksOurs));
}

/** Joined by hand, because an object would put ids such as `10` first. */
function sortedJson(values: Records): string {
  const members = [...values]
    .sort(([a], [b]) => compareText(a, b))
    .map(([id, value]) => `${JSON.stringify(id)}: ${JSON.stringify(value, null, 2)}`);
  return members.length === 0 ? '{}\n' : `{\n  ${members.join(',\n').replaceAll('\n', '\n  ')}\n}\n`;
}

async function recordsOf(root: string, shard: Shard | undefined): Promise<Records> {
  return new Map([...((await readStore(root)) ?? [])].filter(([id]) => inShard(id, shard)));
}

/** What a dump to a new file would hold. */
export const mapText = async (root: string, shard?: Shard): Promise<string> =>
  sortedJson(await recordsOf(root, shard));

/** Merges the store's records into the file. */
export async function dumpMap(
  root: string,
  options: { file?: string; shard?: Shard } = {},
): Promise<{ file: string; written: string[]; kept: number }> {
  const file = mapFile(root, options.file);
  const records = await recordsOf(root, options.shard);
  const values = recordsToKeep(file);
  for (const [key, record] of records) {
    const theirs = values.get(key);
    values.set(key, theirs ? mergeRecords(record, theirs) : record);
  }
  writeAtomically(file.path, sortedJson(values));
  return { file: file.shownAs, written: [...records.keys()], kept: values.size - records.size };
}

/** Merges the files into the store. Nothing is loaded unless all are sound. */
export async function loadMaps(
  root: string,
  files: string[] = [],
): Promise<{ loaded: number; skipped: number }> {
  const incoming: Records = new Map();
  for (const file of files.length > 0 ? files : [undefined]) {
    const records = file === '-' ? recordsIn(await readStdin(), 'stdin') : readMap(mapFile(root, file));
    for (const [id, record] of records) {
      const earlier = incoming.get(id);
      incoming.set(id, earlier ? mergeRecords(earlier, record) : record);
    }
  }
  const loaded = await updateStore(
    root,
    [...incoming].map(([id, record]) => [id, (own) => mergeRecords(own, record)]),
  );
  return { loaded: loaded.length, skipped: incoming.size - loaded.length };
}

/** Whether the results are those of the committed dump, as in a fresh clone. */
export const hasOnlyDump = (root: string): boolean => !hasStore(root) && existsSync(join(root, MAP_FILE));

export const committedRecords = (root: string): Records =>
  existsSync(join(root, MAP_FILE)) ? readMap(mapFile(root)) : new Map<string, AgentRecord>();
