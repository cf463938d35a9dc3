// What the on-save hooks tell Claude.
import { asSentence, errorsFirst, type Finding } from '../../lint/finding';
import { oneLine } from '../../platform/text';

/** With each line's own limit, this stays under the 10,000 characters that the client passes on. */
const MOST_SHOWN = 10;

function listed(findings: Finding[]): string[] {
  const lines = errorsFirst(findings)
    .slice(0, MOST_SHOWN)
    .map(
      ({ path, line, severity, rule, message, help }) =>
        `- ${oneLine(path, 200)}:${line} ${severity}[${rule}] ${oneLine(message, 400)} Fix: ${oneLine(asSentence(help), 300)}`,
    );
  const more = findings.length - lines.length;
  return more > 0 ? [...lines, `- and ${more} more: run \`fingerpost lint\` on the file.`] : lines;
}

export const denialText = (findings: Finding[]): string =>
  [
    'fingerpost: nothing was written, because Claude Code could not load the result.',
    ...listed(findings),
    'Correct the text and write it again.',
  ].join('\n');

export const adviceText = (findings: Finding[]): string =>
  ['fingerpost: the file was saved, and this edit introduced:', ...listed(findings)].join('\n');

export const shellAdviceText = (findings: Finding[]): string =>
  ['fingerpost: your shell commands introduced:', ...listed(findings)].join('\n');
