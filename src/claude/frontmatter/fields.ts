// Finds where top-level keys are written. It goes by lines, so it also works on YAML that does not parse.
import type { Span } from '../../platform/text';

export interface Field {
  key: string;
  keySpan: Span;
  /** The value as written, over all its lines, with its quotes and any comment on its last line. */
  valueSpan: Span;
}

const KEY = /^(?:"([^"]*)"|'([^']*)'|([^\s#"'[\]{}<>-][^:]*))[ \t]*:(?=\s|$)/;

export function findFields(text: string, yaml: Span): Field[] {
  const fields: Field[] = [];
  let margin: number | undefined;
  let next = yaml.start;
  for (const line of text.slice(yaml.start, yaml.end).split('\n')) {
    const content = line.trim();
    const indent = line.length - line.trimStart().length;
    const start = next + indent;
    const end = start + content.length;
    next += line.length + 1;

    const last = fields.at(-1);
    const inScalar =
      last !== undefined && indent > (margin ?? 0) && /[|>"']/.test(text.charAt(last.valueSpan.start));
    if (content === '' || (content.startsWith('#') && !inScalar)) continue;
    margin ??= indent;
    const match = indent <= margin ? KEY.exec(content) : null;
    if (match) {
      const written = match[0].slice(0, -1).trimEnd();
      const valueStart = end - content.slice(match[0].length).trimStart().length;
      const keySpan = { start, end: start + written.length };
      fields.push({ key: match[1] ?? match[2] ?? written, keySpan, valueSpan: { start: valueStart, end } });
    } else if (last) {
      const isFirstLine = last.valueSpan.start === last.valueSpan.end;
      last.valueSpan = { start: isFirstLine ? start : last.valueSpan.start, end };
    }
  }
  return fields;
}
