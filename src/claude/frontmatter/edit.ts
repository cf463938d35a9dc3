import { isDeepStrictEqual } from 'node:util';
import { Failure } from '../../platform/failure';
import { applyEdits, lineEndOf, type TextEdit } from '../../platform/text';
import { yamlScalar } from '../../platform/yaml';
import type { Field } from './fields';
import { fieldOf, readFrontmatter, type Frontmatter } from './frontmatter';

/** A comment after a quoted or a plain value. `#` and a space is one that the author meant; `#12` is a part of the value that was cut. */
const AFTER_VALUE =
  /^(?:(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')(?=[ \t]+#)|[^"'|>#][^#]*?(?<![ \t])(?=[ \t]+# ))([ \t]+#.*)/;
/** A comment on the line before the value's text: after `>` or `|`, or alone. */
const BEFORE_VALUE = /^(?:[!&]\S*[ \t]+)*(?:[|>][\d+-]{0,2}(?=[ \t]))?([ \t]*#.*)/;

/** The value as written, without the comment lines that follow it. A block may hold lines that look the same. */
function withoutCommentLines(written: string, value: string): string {
  const lines = written.split('\n');
  const isOwn = (line: string, at: number): boolean =>
    at === 0 || /^\s*[^\s#]/.test(line) || (line.trim() !== '' && value.includes(line.trim()));
  return lines
    .slice(0, lines.findLastIndex(isOwn) + 1)
    .join('\n')
    .trimEnd();
}

function addition(text: string, { fields, yaml }: Frontmatter, key: string, scalar: string): TextEdit {
  const eol = lineEndOf(text);
  const keyStart = fields[0]?.keySpan.start ?? 0;
  const line = `${text.slice(text.lastIndexOf('\n', keyStart) + 1, keyStart)}${key}: ${scalar}${eol}`;
  const at = yaml?.end ?? 0;
  return { start: at, end: at, text: yaml ? line : `---${eol}${line}---${eol}${eol}` };
}

/** The ways to replace a field's value and keep its comments, the one that moves the least first. */
function replacements(text: string, field: Field, oldValue: string, scalar: string): TextEdit[][] {
  const { start } = field.valueSpan;
  const written = withoutCommentLines(text.slice(start, field.valueSpan.end), oldValue);
  const bare = { start, end: start + written.length, text: text[start - 1] === ':' ? ` ${scalar}` : scalar };
  const after = AFTER_VALUE.exec(written)?.[1];
  const comment = BEFORE_VALUE.exec(written)?.[1] ?? (after && !oldValue.includes(after) ? after : undefined);
  if (comment === undefined) return [[bare]];
  // Where the client has to repair the frontmatter, it takes a comment on the same line for a part of the value.
  const at = field.keySpan.start;
  const indent = text.slice(text.lastIndexOf('\n', at) + 1, at);
  return [
    [{ ...bare, text: bare.text + comment.replace(/^#/, ' #') }],
    [{ start: at, end: at, text: comment.trim() + lineEndOf(text) + indent }, bare],
  ];
}

/**
 * The text with one top-level key set to a string and no other byte changed. The result is read
 * back, and refused unless the client would see just that change.
 */
export function setField(text: string, key: string, value: string, shownAs: string): string {
  const before = readFrontmatter(text);
  if (!before.fault && before.cutAt === undefined) {
    const [field, scalar] = [fieldOf(before, key), yamlScalar(value)];
    const candidates = field
      ? replacements(text, field, String(before.data[key]), scalar)
      : [[addition(text, before, key, scalar)]];
    for (const edits of candidates) {
      const edited = applyEdits(text, edits);
      if (isDeepStrictEqual(readFrontmatter(edited).data, { ...before.data, [key]: value })) return edited;
    }
  }
  throw new Failure(
    `cannot rewrite \`${key}\` in ${shownAs} without changing its other keys. Run \`fingerpost lint\` on it and mend its frontmatter first.`,
  );
}
