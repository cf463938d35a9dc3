import { isDeepStrictEqual } from 'node:util';
import { Failure } from '../../platform/failure';
import { applyEdits, lineEndOf, type TextEdit } from '../../platform/text';
import { yamlScalar } from '../../platform/yaml';
import { fieldOf, readFrontmatter, type Frontmatter } from './frontmatter';

/** Edits that could set the key, the one that keeps the most first. */
function candidateEdits(text: string, frontmatter: Frontmatter, key: string, scalar: string): TextEdit[] {
  const eol = lineEndOf(text);
  const field = fieldOf(frontmatter, key);
  if (!field) {
    const keyStart = frontmatter.fields[0]?.keySpan.start ?? 0;
    const indent = text.slice(text.lastIndexOf('\n', keyStart) + 1, keyStart);
    const line = `${indent}${key}: ${scalar}${eol}`;
    const at = frontmatter.yaml?.end ?? 0;
    return [{ start: at, end: at, text: frontmatter.yaml ? line : `---${eol}${line}---${eol}${eol}` }];
  }
  const { start, end } = field.valueSpan;
  const written = text.slice(start, end);
  const replacement = text[start - 1] === ':' ? ` ${scalar}` : scalar;
  const whole = { start, end, text: replacement };
  // `#` and a space is a comment that the author meant; `#12` is a part of the value that was cut.
  const beforeComment =
    /^(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')(?=[ \t]+#)|^[^"'|>#][^#]*?(?<![ \t])(?=[ \t]+# )/.exec(written);
  const isComment =
    beforeComment && !String(frontmatter.data[key]).includes(written.slice(beforeComment[0].length));
  return isComment ? [{ ...whole, end: start + beforeComment[0].length }, whole] : [whole];
}

/**
 * The text with one top-level key set to a string and no other byte changed. The result is read
 * back, and refused unless the client would see just that change.
 */
export function setField(text: string, key: string, value: string, shownAs: string): string {
  const before = readFrontmatter(text);
  if (!before.fault && before.cutAt === undefined) {
    for (const edit of candidateEdits(text, before, key, yamlScalar(value))) {
      const edited = applyEdits(text, [edit]);
      if (isDeepStrictEqual(readFrontmatter(edited).data, { ...before.data, [key]: value })) return edited;
    }
  }
  throw new Failure(
    `cannot rewrite \`${key}\` in ${shownAs} without changing its other keys. Run \`fingerpost lint\` on it and mend its frontmatter first.`,
  );
}
