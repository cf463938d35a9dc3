// Which overlaps are worth a warning. The rest may be steps of one job, or one template with two subjects.
import type { Entry } from '../../../catalog/entry';
import { memo } from '../../../platform/values';
import type { Rival } from '../../../route/overlap';

const words = new WeakMap<Entry, Set<string>>();

/** The first letters of each longer word, which stand in for its stem. */
const wordsOf = (entry: Entry): Set<string> =>
  memo(words, entry, () => {
    const text = `${entry.description} ${entry.whenToUse}`.slice(0, 4000).toLowerCase();
    return new Set(text.match(/(?<![a-z])[a-z]{4}|[^\0-\x7f]{2}/g));
  });

/** Whether two thirds of the longer description are in the other, word for word. This needs no stemmer and no index. */
export function shareWording(first: Entry, second: Entry): boolean {
  const [ours, theirs] = [wordsOf(first), wordsOf(second)];
  let shared = 0;
  for (const word of ours) if (theirs.has(word)) shared++;
  return shared * 3 >= Math.max(ours.size, theirs.size) * 2;
}

const partsOf = ({ name }: Entry): string[] => name.toLowerCase().match(/[a-z\d]+/g) ?? [];

/** Whether a word that only this one's name has runs through its description, and hardly through the other's. */
function dwellsOnOwnName(entry: Entry, other: Entry): boolean {
  const count = (word: string, { description }: Entry): number =>
    description.slice(0, 4000).split(new RegExp(`${word}s?\\b`, 'i')).length - 1;
  return partsOf(entry).some(
    (word) => !partsOf(other).includes(word) && count(word, entry) > Math.max(2, 2 * count(word, other)),
  );
}

const handsOverTo = ({ body }: Entry, { name }: Entry): boolean =>
  name.includes('-') && body.includes(`\`${name}\``);

export function isSureOverlap(entry: Entry, { entry: rival, similarity }: Rival<Entry>): boolean {
  if (!shareWording(entry, rival)) return false;
  // A command and a skill for one job are twins, one to type and one to be picked, and either does it.
  if (entry.kind !== rival.kind) return false;
  // One that hands over to the other by name is its way in.
  if (handsOverTo(entry, rival) || handsOverTo(rival, entry)) return false;
  if (dwellsOnOwnName(entry, rival) && dwellsOnOwnName(rival, entry)) return false;
  // In other scripts we compare pairs of letters and know no names, so only the same words are sure.
  if (/[\u0370-\u1fff\u3040-\ud7a3]/.test(entry.description)) return similarity > 0.98;
  // Commands are mostly typed, and then nothing has to choose. One with another's very words is a copy.
  return entry.kind === 'command' ? entry.description === rival.description : similarity >= 0.8;
}
