import type { Created } from '../../author/new/create';
import type { LintRun } from '../../lint/run';
import { oneLine } from '../../platform/text';
import { leftOutLines, noteLines } from './changes';
import { lintText } from '../lint/text';
import { paragraphs } from '../paragraphs';
import type { Style } from '../style';

export function newText(
  { created, updated, overlaps, leftOut, notes }: Created,
  lint: LintRun,
  style: Style,
): string {
  return paragraphs(
    [
      ...created.map((path) => `${style.green('created')} ${oneLine(path)}`),
      ...updated.map((path) => `${style.green('updated')} ${oneLine(path)}`),
      ...leftOutLines(leftOut, style),
    ],
    overlaps.flatMap(({ id, path, sharedWords }) => [
      `${style.yellow('warning:')} the description overlaps that of ${style.bold(oneLine(id))} (${oneLine(path)}), so Claude may pick either.`,
      `  Both say: ${oneLine(sharedWords.slice(0, 8).join(', '))}. Say what sets this one apart, or extend that one.`,
    ]),
    lint.findings.length > 0 ? [lintText(lint, style)] : [],
    noteLines(notes, style),
  );
}
