// Why an entry that loads has no line in the listing, or only its name.
import type { Entry } from '../../catalog/entry';
import { costOf, totalOf } from '../../claude/listing/fit';
import type { Row } from '../../claude/listing/rows';
import type { ListingSettings } from '../../claude/listing/settings';
import { counted, grouped, oneLine } from '../../platform/text';
import { memo } from '../../platform/values';
import { fileOf, type Setting } from '../bars';
import { remediesFor, remedyText } from '../listing/remedies';
import type { Cause } from '../standing';

/** Overrides do not reach into plugins. */
export function overridden(setting: Setting, { id, home }: Pick<Entry, 'id' | 'home'>): Cause[] {
  const given = home?.type === 'plugin' ? undefined : setting.settings.map('skillOverrides').get(id);
  if (typeof given?.value !== 'string' || given.value === 'on') return [];
  const isNameOnly = given.value === 'name-only';
  return [
    {
      step: isNameOnly ? 'listed' : 'enabled',
      reason: isNameOnly ? 'name-only' : 'override',
      message: `\`skillOverrides\` sets it to "${given.value}", so Claude is ${isNameOnly ? 'shown its name and no description' : 'not shown it'}.`,
      help: 'remove it from `skillOverrides`, or turn it on in /skills',
      path: fileOf(setting, given),
      onPurpose: true,
    },
  ];
}

function ownerOf({ home }: Entry): string {
  if (home?.type === 'user') return home.isManaged ? "Your organisation's" : 'Your personal';
  return home?.type === 'plugin' ? "The plugin's" : "The project's";
}

export function shadowedBy(entry: Entry, winner: Entry | undefined): Cause[] {
  if (!winner || winner === entry) return [];
  const isCopy = winner.source.text === entry.source.text;
  return [
    {
      step: 'unshadowed',
      reason: 'shadowed',
      message: `${ownerOf(winner)} ${winner.kind} has the same name and shadows it${isCopy ? ', with the same text' : ', so Claude gets that one'}.`,
      help: 'rename or remove one of the two',
      path: winner.path,
      onPurpose: isCopy,
    },
  ];
}

const overflows = new WeakMap<ListingSettings, Pick<Cause, 'message' | 'help'>>();

export function noRoom(path: string, rows: Row<Entry>[], dropped: number, listing: ListingSettings): Cause {
  const overflow = memo(overflows, listing, () => {
    const { budget, maxChars, window, model } = listing;
    const needed = totalOf(rows.map((row) => costOf(row, maxChars)));
    const whose = model === undefined ? '' : ` (${oneLine(model, 60)})`;
    const remedies = remediesFor([{ rows }], listing).slice(0, 2).map(remedyText);
    return {
      message: `Its description is dropped for want of room, so Claude sees a bare name. The skill listing needs ${grouped(needed)} characters, and its budget is ${grouped(budget)} on a window of ${grouped(window.tokens)} tokens${whose}: ${counted(dropped, 'description')} lost.`,
      help: remedies.join(', or ') || 'remove skills that you do not use',
    };
  });
  return { step: 'listed', reason: 'budget', path, ...overflow };
}
