import type { Entry } from '../../catalog/entry';

/** One query, as one suite wrote it. */
export interface TriggerCase {
  /** The entry's id, or the name as written if there is no such entry. Null: nothing at all should fire. */
  skill: string | null;
  entry: Entry | undefined;
  /** In place of `entry`, where picking any of several counts as firing. */
  anyOf?: Entry[];
  query: string;
  expected: boolean;
  suite: string;
}

/** Makes one entry, or any of several, the subject of a case. */
export function aimAt(entries: Entry[]): Pick<TriggerCase, 'skill' | 'entry' | 'anyOf'> {
  const anyOf = [...new Set(entries)];
  const skill = anyOf.map(({ id }) => id).join(' or ');
  return anyOf.length === 1 ? { skill, entry: anyOf[0] } : { skill, entry: undefined, anyOf };
}

export const entriesOf = ({ entry, anyOf }: TriggerCase): Entry[] => anyOf ?? (entry ? [entry] : []);
