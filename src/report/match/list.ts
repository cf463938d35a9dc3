import { oneLine, printable } from '../../platform/text';
import type { Summary } from '../../route/search-index';
import type { Style } from '../style';

/** `path | name | description` */
export function entryLine({ path, name, description }: Summary, style: Style): string {
  const cells = [style.cyan(oneLine(path)), style.bold(oneLine(name)), oneLine(description)];
  return cells.join(style.dim(' | ')).trimEnd();
}

/** A path for another program to read: its spaces stay as they are, but it stays one line. */
export const pathLine = ({ path }: Summary): string => printable(path).replaceAll('\n', '\ufffd');
