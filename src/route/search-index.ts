import type { Kind } from '../catalog/kinds';
import { MAX_LISTED_CHARS } from '../claude/listing/listing';
import { groupBy, memo } from '../platform/values';
import { runsOf } from './analyse';
import { claimsOf } from './disclaimers';
import type { Field } from './field';
import { FieldBuilder } from './field-builder';
import { detached, packTexts, textAt, type TextList } from './text-list';

/** What a result says of its entry. */
export interface Summary {
  path: string;
  id: string;
  name: string;
  kind: Kind;
  description: string;
  /** Set unless the file alone shows that no session would keep it from Claude. */
  needsSession?: boolean;
}

/** What is ranked. A catalog `Entry` is one. */
export interface Routable extends Summary {
  whenToUse: string;
  body: string;
}

/** `referrals` holds what other descriptions recommend the entry for. */
export type FieldName = 'name' | 'path' | 'description' | 'referrals' | 'body';

/** All that ranking needs, as plain data. */
export interface SearchIndex {
  /** Each as JSON. */
  summaries: TextList;
  fields: Record<FieldName, Field>;
}

/** A name that more entries have than this does not say which of them is meant. */
const MAX_NAMESAKES = 3;

function descriptionOf({ kind, description, whenToUse }: Routable, frontmatterOnly: boolean): string {
  const text = whenToUse === '' ? description : `${description}; ${whenToUse}`;
  const isCut = frontmatterOnly && (kind === 'skill' || kind === 'command');
  return isCut ? text.slice(0, MAX_LISTED_CHARS) : text;
}

/** The words of a path that neither the layout dictates nor the name repeats. */
function pathWordsOf(path: string, name: string): string {
  const chosen = path.replace(/(?<=^|\/)(\.claude|plugins|skills|agents|commands)\/|(SKILL)?\.md$/g, '');
  const inName = new Set(runsOf(name.toLowerCase()));
  return [...new Set(runsOf(chosen))].filter((run) => !inName.has(run.toLowerCase())).join(' ');
}

function referralsField(names: string[], subjects: Map<string, string[]>): Field {
  const namesakes = groupBy(
    names.filter((name) => subjects.has(name)),
    (name) => name,
  );
  for (const [name, { length }] of namesakes) if (length > MAX_NAMESAKES) subjects.delete(name);
  const field = new FieldBuilder();
  for (const name of names) field.add(subjects.get(name)?.join(' ') ?? '');
  return field.finish();
}

/** It holds on to no entry, so `entries` can read them one at a time. */
export function buildIndex(entries: Iterable<Routable>, frontmatterOnly: boolean): SearchIndex {
  const builders = {
    name: new FieldBuilder(),
    path: new FieldBuilder(),
    description: new FieldBuilder(),
    body: new FieldBuilder(),
  };
  const summaries: string[] = [];
  const names: string[] = [];
  const subjects = new Map<string, string[]>();
  for (const entry of entries) {
    const { path, id, name, kind, description, needsSession } = entry;
    summaries.push(JSON.stringify({ path, id, name, kind, description, needsSession } satisfies Summary));
    names.push(detached(name.toLowerCase()));

    const { own, referrals } = claimsOf(descriptionOf(entry, frontmatterOnly));
    for (const referral of referrals) memo(subjects, referral.name, () => []).push(referral.subject);
    builders.name.add(name);
    // The router sees no path, but it does see the plugin and the folder in an id.
    builders.path.add(pathWordsOf(frontmatterOnly ? id : path, name));
    builders.description.add(`${name} ${own}`);
    // With the description in it, a word there always counts for more than the same word in a body.
    builders.body.add(frontmatterOnly ? '' : `${name} ${own} ${entry.body}`);
  }
  return {
    summaries: packTexts(summaries),
    fields: {
      name: builders.name.finish(),
      path: builders.path.finish(),
      description: builders.description.finish(),
      referrals: referralsField(names, subjects),
      body: builders.body.finish(),
    },
  };
}

export const summaryAt = ({ summaries }: SearchIndex, entry: number): Summary =>
  JSON.parse(textAt(summaries, entry)) as Summary;
