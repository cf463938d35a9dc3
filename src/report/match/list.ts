import { oneLine, printable } from '../../platform/text';
import type { Summary } from '../../route/search-index';
import type { Mark, Marked } from '../../session/marks';
import type { Style } from '../style';

/** The cause's first sentence: `why` has the rest. */
export const markText = ({ state, message }: Mark): string =>
  `${state === 'name-only' ? '○' : '✗ Claude cannot pick it.'} ${oneLine(message.replace(/(?<=\.) [A-Z].*/s, ''), 240)}`;

/** `path | name | description`, and a fourth cell if Claude is not offered it in full. */
export function entryLine({ path, name, description, standing }: Marked<Summary>, style: Style): string {
  const cells = [style.cyan(oneLine(path)), style.bold(oneLine(name)), oneLine(description)];
  if (standing) cells.push(style.yellow(markText(standing)));
  return cells.join(style.dim(' | ')).trimEnd();
}

/** A path for another program to read: its spaces stay as they are, but it stays one line. */
export const pathLine = ({ path }: Pick<Summary, 'path'>): string =>
  printable(path).replaceAll('\n', '\ufffd');
