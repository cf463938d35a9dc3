// Where a key stands, and the edits that change it.
import type { Entry } from '../../catalog/entry';
import { fieldOf } from '../../claude/frontmatter/frontmatter';
import type { Field } from '../../claude/frontmatter/fields';
import { memo } from '../../platform/values';
import type { Fix } from '../finding';

export const keyAt = ({ frontmatter }: Entry, key: string): number | undefined =>
  fieldOf(frontmatter, key)?.keySpan.start;

export const writtenValue = (text: string, { valueSpan }: Field): string =>
  text.slice(valueSpan.start, valueSpan.end);

/** Where `word` is written in a key's value; failing that, where the value starts. */
export function valueAt({ frontmatter, source }: Entry, key: string, word = ''): number | undefined {
  const field = fieldOf(frontmatter, key);
  return field && field.valueSpan.start + Math.max(0, writtenValue(source.text, field).indexOf(word));
}

const fieldsByEntry = new WeakMap<Entry, Field[]>();

/** The fields that the client has read, each key once. */
export function fieldsRead(entry: Entry): Field[] {
  return memo(fieldsByEntry, entry, () => {
    const { fields, data } = entry.frontmatter;
    const lastByKey = new Map(fields.map((field) => [field.key, field]));
    return [...lastByKey.values()].filter(({ key }) => Object.hasOwn(data, key));
  });
}

export const renaming = (field: Field, key: string): Fix => ({ edits: [{ ...field.keySpan, text: key }] });

/** Replaces `word` in a key's value, if it is written there just once and as it reads. */
export function replacing(entry: Entry, key: string, word: string, text: string): Fix | undefined {
  const field = fieldOf(entry.frontmatter, key);
  const start = valueAt(entry, key, word);
  if (!field || start === undefined) return undefined;
  const occurrences = writtenValue(entry.source.text, field).split(word).length - 1;
  if (occurrences !== 1) return undefined;
  return { edits: [{ start, end: start + word.length, text }] };
}

/** Code points, so that a letter outside the basic plane counts once. */
export const characterCount = (text: string): number => Array.from(text).length;
