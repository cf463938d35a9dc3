// What a description costs in this user's session, and whether Claude is shown it.
import { agentLine, listedText, skillLine, widthOf } from '../claude/listing/listing';
import { asSentence } from '../lint/finding';
import { counted, grouped } from '../platform/text';
import { paragraphs } from '../report/paragraphs';
import { sessionOf } from '../session/session';
import type { OpenFile } from './open-file';

/** A repository's text must not become a link or an image in the editor. */
const asText = (text: string): string => text.replace(/[<[\]]/g, '\\$&');

export function listingNote(file: OpenFile): string {
  const catalog = file.view({ scope: 'all' });
  const entry = catalog.entryAt(file.path);
  const session = sessionOf(catalog);
  const { budget, maxChars } = session.listing;
  const cut = entry.kind === 'agent' ? 0 : listedText(entry).length - maxChars;
  const cost =
    entry.kind === 'agent'
      ? `Its line takes ${counted(widthOf(agentLine(entry)), 'character')}. Agents have no budget.`
      : `Its line takes ${grouped(widthOf(skillLine(entry, maxChars)))} of the listing's ${counted(budget, 'character')}.`;
  const { cause } = session.standingOf(entry);
  const offered = session.members.has(entry.path)
    ? 'Claude is shown this description.'
    : 'A session here does not load it. Where it is installed, Claude is shown this description if there is room.';
  return paragraphs(
    cost,
    cut > 0 ? `The last ${counted(cut + 1, 'character')} are cut off.` : '',
    cause ? asText(`${cause.message}\n\nhelp: ${asSentence(cause.help)}`) : offered,
  );
}
