// Reads frontmatter as Claude Code does. test/e2e/conformance.test.ts holds it to that.
import { Lines, type Span } from '../../platform/text';
import { isRecord } from '../../platform/values';
import { findFields, type Field } from './fields';
import { findFalseOpener } from './opener';
import { parseWithRepair } from './yaml';

export interface FrontmatterFault {
  /**
   * `opener`: the file does not begin with a bare `---` line. `unclosed`: no second `---`.
   * `syntax`: not a YAML map, even after repair. `limit`: too large for fingerpost to judge.
   */
  kind: 'opener' | 'unclosed' | 'syntax' | 'limit';
  reason: string;
  offset: number;
}

export interface Frontmatter {
  /** What the client reads. Empty if there is no frontmatter or it is lost. */
  data: Record<string, unknown>;
  /** Why every key is lost. */
  fault?: FrontmatterFault;
  /** The text between the dashes. */
  yaml?: Span;
  /** The top-level keys as written, also when there is a syntax fault. */
  fields: Field[];
  /** The text is not valid YAML, but the client's second attempt reads it. */
  repaired: boolean;
  /** The offset of a `---` that ended the frontmatter although it is not on a line of its own. */
  cutAt?: number;
  bodyStart: number;
}

const absent = (fault?: FrontmatterFault): Frontmatter => ({
  data: {},
  fields: [],
  repaired: false,
  bodyStart: 0,
  fault,
});

/** @param text a file's text, without its byte-order mark */
export function readFrontmatter(text: string): Frontmatter {
  const start = /^---[^\S\n]*\n/.exec(text)?.[0].length;
  if (start === undefined) {
    const opener = findFalseOpener(text);
    return absent(opener && { kind: 'opener', ...opener });
  }
  const end = text.indexOf('---', start);
  if (end === -1) {
    // Without a key after them, the dashes are a horizontal rule.
    const hasKey = /^[\w-]+:(\s|$)/.test(text.slice(start, start + 2000).trimStart());
    return absent(
      hasKey ? { kind: 'unclosed', reason: 'the closing `---` is missing', offset: 0 } : undefined,
    );
  }

  const closer = /-+[ \t]*(\r?\n|$)/y;
  closer.lastIndex = end;
  const closingLine = closer.exec(text)?.[0];
  const source = text.slice(start, end);
  const { value, fault, repaired } = parseWithRepair(source);
  const read: Frontmatter = {
    data: isRecord(value) ? value : {},
    yaml: { start, end },
    fields: findFields(text, { start, end }),
    repaired,
    cutAt: text[end - 1] === '\n' && closingLine !== undefined ? undefined : end,
    bodyStart: end + (closingLine?.length ?? 3),
  };
  if (fault) {
    const offset =
      start +
      Math.min(
        new Lines(source).startOf(fault.line + 1) + fault.column,
        Math.max(0, source.trimEnd().length - 1),
      );
    return { ...read, fault: { kind: fault.kind, reason: fault.reason, offset } };
  }
  if (value === undefined || value === null || isRecord(value)) return read;
  return {
    ...read,
    fault: { kind: 'syntax', reason: 'it is not a list of `key: value` lines', offset: start },
  };
}

/** The field that counts for `key`: the last one. */
export const fieldOf = (frontmatter: Frontmatter, key: string): Field | undefined =>
  frontmatter.fields.findLast((field) => field.key === key);
