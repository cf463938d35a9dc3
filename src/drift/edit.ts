// Changes to the store that need no model.
import type { Catalog } from '../catalog/catalog';
import { Failure } from '../platform/failure';
import { parseRecord } from '../platform/json-record';
import { stringsIn } from '../platform/values';
import { entriesIn, fleetOf, keyMeant, keyOfEntry, subjectOf, type Kinds } from './fleet';
import { DRIFT_KINDS, keyOf, namedBy } from './key';
import { withNewRun } from './record';
import { readStore, updateRecord, updateStore } from './store/store';

export interface Fields {
  description?: string;
  capabilities?: string;
}

/** Copies descriptions from frontmatter. It skips an entry that has none, or whose description is stored already. */
export async function seed(catalog: Catalog, kinds?: Kinds): Promise<{ populated: number; skipped: number }> {
  const populated = await updateStore(
    catalog.root,
    fleetOf(catalog, kinds).map((entry) => [
      keyOfEntry(entry),
      (record) => ({ ...record, description: entry.description }),
    ]),
  );
  return { populated: populated.length, skipped: entriesIn(catalog, kinds).size - populated.length };
}

/** Piped text is a self-report, unless it is a JSON object of just these fields. */
export function fieldsIn(text: string): Fields {
  const { description, capabilities, ...others } = parseRecord(text) ?? {};
  const given = [description, capabilities].filter((value) => value !== undefined && value !== null);
  const isFields =
    given.length > 0 && given.every((value) => typeof value === 'string') && Object.keys(others).length === 0;
  return isFields
    ? { description: stringsIn(description)[0], capabilities: stringsIn(capabilities)[0] }
    : { capabilities: text };
}

/** The key to record under. Any id will do, since its file may lie elsewhere. */
export function keyToRecord(typed: string, kinds: Kinds): string {
  const [kind, ...others] = new Set(kinds);
  if (others.length > 0) throw new Failure('a record is of one kind. Give just one with --kind.');
  return kind === undefined || kind === namedBy(typed).kind ? typed : keyOf({ kind, id: typed });
}

/** The key that the user probably meant by one that no entry has, such as a plugin's agent's bare name. */
export function keyMeantBy(catalog: Catalog, key: string): string | undefined {
  const entries = entriesIn(catalog, DRIFT_KINDS);
  if (entries.has(key)) return undefined;
  const { id } = namedBy(key);
  return [...entries].find(([, { name, path }]) => name === id || path === id)?.[0];
}

/** Sets the fields given. A new self-report opens a new run, since the old analysis is not about it. */
export async function recordFields(
  catalog: Catalog,
  key: string,
  { description, capabilities }: Fields,
): Promise<void> {
  const entry = entriesIn(catalog, [namedBy(key).kind]).get(key);
  const hash = entry && subjectOf(entry).hash;
  await updateRecord(catalog.root, key, (stored) => {
    const record = { ...stored, description: description ?? stored.description };
    const isNew =
      capabilities !== undefined && (capabilities !== record.capabilities || hash !== record.hash);
    return isNew ? withNewRun(record, { capabilities, hash }) : record;
  });
}

/** Gives the key that was removed. */
export async function forget(root: string, typed: string, kinds?: Kinds): Promise<string> {
  const key = keyMeant((await readStore(root)) ?? new Set(), typed, kinds);
  if (key === undefined)
    throw new Failure(
      `the store has no ${kinds?.join(' or ') ?? 'agent'} "${typed}". See \`fingerpost drift status\`.`,
    );
  await updateStore(root, [[key, () => null]]);
  return key;
}
