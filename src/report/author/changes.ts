// Lines that `new`, `pack` and `convert` share.
import type { LeftOut } from '../../author/bundle';
import { oneLine } from '../../platform/text';
import type { Style } from '../style';

export const leftOutLines = (leftOut: readonly LeftOut[], style: Style): string[] =>
  leftOut.map(({ path, reason }) => style.dim(`left out ${oneLine(path)}: ${oneLine(reason)}`));

export const noteLines = (notes: readonly string[], style: Style): string[] =>
  notes.map((note) => `${style.cyan('note:')} ${oneLine(note)}`);
