// Writes what is recalled for Claude to read, within one cap.
import { oneLine, printable } from '../platform/text';
import type { Card } from './candidate';
import type { RecallKind } from './settings';

/** Past 10,000 characters the client would put the text in a file and show only its start. */
const MAX_CONTEXT_CHARS = 9000;
/** A reminder lists many entries, so it gives each less room. */
const REMINDER_CHARS = 250;

export interface Section {
  kind: RecallKind;
  /** All the entries of the kind, rather than the matches for a prompt. */
  isReminder: boolean;
  /** `path` is as Claude should use it. `body` is injected if there is room. */
  items: { card: Card; path: string; body?: string }[];
}

type Item = Section['items'][number];

const PREAMBLE = 'Recalled by fingerpost. Use what helps with this request, and ignore the rest.';

const HEADINGS: Record<RecallKind, [name: string, howToUse: string]> = {
  skills: ['Skills', 'call the Skill tool, or read the file'],
  agents: ['Agents', 'call the Agent tool'],
  docs: ['Documents', 'read the file'],
  memory: ['Memory files', 'read the file'],
  tools: ['Tools', 'load a deferred one with ToolSearch first'],
};

function headingOf({ kind, isReminder }: Section): string {
  const [name, howToUse] = HEADINGS[kind];
  return `\n${name} ${isReminder ? 'available' : 'that match'} (${howToUse}):`;
}

function lineOf({ card, path }: Item, { isReminder }: Section): string {
  const label = card.id === card.path ? path : `${card.id} (${path})`;
  const summary = oneLine(card.summary, isReminder ? REMINDER_CHARS : undefined);
  return `- ${oneLine(label)}${summary === '' ? '' : `: ${summary}`}`;
}

function fileOf(path: string, body: string): string {
  // A file must not be able to end its own frame.
  const text = printable(body).replace(/<(?=\s*\/\s*file\b)/gi, '&lt;');
  return `<file path=${JSON.stringify(oneLine(path))}>\n${text.trim()}\n</file>`;
}

const moreOf = (count: number): string => `- and ${count} more`;

/** The sections' items in turns, so that a long section does not crowd the others out. */
const inTurns = (sections: Section[]): { item: Item; section: Section }[] =>
  sections
    .flatMap((section) => section.items.map((item, turn) => ({ item, section, turn })))
    .sort((a, b) => a.turn - b.turn);

/** Room goes to the matches' lines, then to their files, then to reminders. Nothing is cut in the middle. */
function textsThatFit(sections: Section[]): Map<Item, string> {
  const frames = sections.flatMap((section) => [headingOf(section), moreOf(section.items.length)]);
  let room = MAX_CONTEXT_CHARS - [PREAMBLE, ...frames].join('\n').length;
  const texts = new Map<Item, string>();
  function add(item: Item, text: string): void {
    if (text.length + 1 > room) return;
    room -= text.length + 1;
    texts.set(item, (texts.get(item) ?? '') + `\n${text}`);
  }
  const matches = inTurns(sections.filter(({ isReminder }) => !isReminder));
  for (const { item, section } of matches) add(item, lineOf(item, section));
  for (const { item } of matches) if (item.body && texts.has(item)) add(item, fileOf(item.path, item.body));
  for (const { item, section } of inTurns(sections.filter(({ isReminder }) => isReminder)))
    add(item, lineOf(item, section));
  return texts;
}

interface Context {
  text: string;
  /** The items that there was room for. */
  shown: Card[];
}

/** Undefined if there is nothing to say. */
export function contextOf(sections: Section[]): Context | undefined {
  const texts = textsThatFit(sections.filter(({ items }) => items.length > 0));
  const parts = sections.flatMap((section) => {
    const shown = section.items.flatMap((item) => texts.get(item) ?? []);
    const more = section.items.length - shown.length;
    return shown.length === 0
      ? []
      : headingOf(section) + shown.join('') + (more > 0 ? `\n${moreOf(more)}` : '');
  });
  if (parts.length === 0) return undefined;
  return { text: [PREAMBLE, ...parts].join('\n'), shown: [...texts.keys()].map(({ card }) => card) };
}
