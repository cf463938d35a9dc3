// What can be recalled, whether it is a file or a tool.
import type { Entry } from '../catalog/entry';
import { MAX_LISTED_CHARS } from '../claude/listing/listing';
import { oneLine } from '../platform/text';

/** All that is known of a candidate without reading its file. */
export interface Card {
  /** A file's path in the catalog, or a tool's name. */
  path: string;
  id: string;
  name: string;
  summary: string;
}

export interface Candidate extends Card {
  body: string;
}

/** The candidates of one kind. */
export interface Source {
  /** Those that Claude knows least about first. */
  cards: Card[];
  /** Those that share a word with the request, best first. */
  ranked(request: string, limit: number): Card[];
  /** As it is now; undefined if it is gone or may not be read. */
  open(card: Card): Candidate | undefined;
}

/** A document's first heading. */
const titleOf = ({ body }: Entry): string => /^#{1,3} +(\S.*)/m.exec(body)?.[1] ?? '';

export function cardOf(entry: Entry): Card {
  const { path, id, name, whenToUse } = entry;
  const description = entry.loading.listedAs ?? (entry.description || titleOf(entry));
  const summary = oneLine([description, whenToUse].filter(Boolean).join(' - '), MAX_LISTED_CHARS);
  return { path, id, name, summary };
}

export const candidateOf = (entry: Entry): Candidate | undefined =>
  entry.source.unreadable ? undefined : { ...cardOf(entry), body: entry.body };
