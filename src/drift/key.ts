// What a record is filed under, in the store and in a dump: a skill and an agent may share an id.
import type { ComponentKind } from '../claude/loading';

export interface Named {
  kind: ComponentKind;
  id: string;
}

export const DRIFT_KINDS = ['agent', 'skill', 'command'] as const satisfies ComponentKind[];

export function namedBy(key: string): Named {
  const kind = DRIFT_KINDS.find((each) => key.startsWith(`${each}/`));
  return kind ? { kind, id: key.slice(kind.length + 1) } : { kind: 'agent', id: key };
}

export const kindsAmong = (keys: string[]): ComponentKind[] =>
  DRIFT_KINDS.filter((kind) => keys.some((key) => namedBy(key).kind === kind));

/** An agent's key is its id, unless that would read as a key of another. */
export const keyOf = ({ kind, id }: Named): string =>
  kind === 'agent' && namedBy(id).id === id ? id : `${kind}/${id}`;
