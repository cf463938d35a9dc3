import type { LeftOut } from '../../author/bundle';
import type { Packed } from '../../author/pack/pack';
import type { LintRun } from '../../lint/run';
import { counted, oneLine } from '../../platform/text';
import { leftOutLines, noteLines } from './changes';
import { lintText } from '../lint/text';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';

function packedLines({ kind, name, archive, files, bytes, sha256, notes }: Packed, style: Style): string[] {
  const size = `${counted(files.length, 'file')}, ${counted(bytes, 'byte')}`;
  return [
    `Packed the ${kind} ${oneLine(name)} as ${style.bold(oneLine(archive))}: ${size}.`,
    style.dim(`sha256 ${sha256}`),
    ...noteLines(notes, style),
  ];
}

/** @param packed undefined if errors stopped the packing */
export function packText(
  packed: Packed | undefined,
  leftOut: readonly LeftOut[],
  lint: LintRun,
  style: Style,
): string {
  const hint = leftOut.length > 0 ? ' What is left out counts as missing.' : '';
  return paragraphs(
    lint.findings.length > 0 ? [lintText(lint, style)] : [],
    leftOutLines(leftOut, style),
    packed ? packedLines(packed, style) : [`Nothing was packed: fix the errors first.${hint}`],
  );
}
