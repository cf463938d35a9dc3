// How Claude Code decides which rows of the listing keep their descriptions.
import { cutText, widthOf } from './listing';
import type { Row } from './rows';
import type { ListingSettings } from './settings';

/** A row's size with its description, cut at `maxChars`. */
export const costOf = ({ name, text }: Row<unknown>, maxChars: number): number =>
  widthOf(text === '' ? name : `${name}: ${cutText(text, maxChars)}`);

/** The length of lines joined by line ends. */
export const totalOf = (lengths: number[]): number =>
  lengths.reduce((sum, length) => sum + length, Math.max(0, lengths.length - 1));

/**
 * Names and bundled skills are paid for first. Then, the most used first and otherwise in order, each
 * description that still fits is kept whole.
 */
export function droppedRows<Skill>(
  rows: Row<Skill>[],
  { budget, maxChars, priorities }: ListingSettings,
): Set<Row<Skill>> {
  const priorityOf = ({ id }: Row<Skill>): number => priorities.get(id) ?? 0;
  const rivals = rows.filter((row) => row.droppable && row.text !== '');
  const dropped = new Set<Row<Skill>>();
  let room = budget - totalOf(rows.map((row) => (row.droppable ? widthOf(row.name) : costOf(row, maxChars))));
  for (const row of rivals.sort((a, b) => priorityOf(b) - priorityOf(a))) {
    const extra = costOf(row, maxChars) - widthOf(row.name);
    if (extra <= room) room -= extra;
    else dropped.add(row);
  }
  return dropped;
}
