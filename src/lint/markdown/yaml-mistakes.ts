// A YAML parser names the place where it gave up. This names what the author did, and mends it if it can.
import { readFrontmatter, type Frontmatter } from '../../claude/frontmatter/frontmatter';
import type { Field } from '../../claude/frontmatter/fields';
import { applyEdits, type TextEdit } from '../../platform/text';
import { parseYaml, yamlScalar } from '../../platform/yaml';
import { writtenValue } from './fields';
import { quoted } from '../wording';

interface Mistake {
  at: number;
  cause: string;
  help: string;
}

/** Each is parsed apart, so their number is bounded. */
const MAX_FIELDS = 200;

const QUOTE_IT = 'put the whole value in double quotes';

/** Each is a pattern for a value that does not parse, the cause that it shows, and the remedy. The first match counts. */
const MISTAKES: [pattern: RegExp, cause: string, help: string][] = [
  [/^"[^"]*$|^'[^']*$/, 'opens a quote that is never closed', 'add the closing quote'],
  [/\n[\w-]+:\S/, 'is followed by a key with no space after its colon', 'put a space after the colon'],
  [
    /\n[^\s#-]/,
    'runs on to a line that is not indented',
    'write `|` after the key and indent every line of the value',
  ],
  [/(^|\n) *\t/, 'is indented with a tab', 'indent with spaces'],
  [
    /^ *- +[*{@`%]/m,
    'has an unquoted item that starts with a YAML sign such as `*`',
    'put each item in double quotes',
  ],
  [/^"[^"]*"$/, 'has a backslash inside double quotes', 'double the backslash, or use single quotes'],
  [
    /^"[^]*"$|^'[^]*'$/,
    'has an unescaped quote inside its quotes',
    'use the other kind of quote inside the value, or escape it',
  ],
  [/^["']/, 'has text after its closing quote', QUOTE_IT],
  [
    /^[|>][-+\d]*\r?\n/,
    'has a line that is indented less than its first',
    'indent every line of the value alike',
  ],
  [/^[[{][^\]}]*$/, 'opens a bracket that is never closed', 'add the closing bracket'],
  [/^[-?*@`%[{|>,]/, 'is unquoted and starts with a YAML sign', QUOTE_IT],
  [
    /:(\s|$)/,
    'is unquoted and holds a colon',
    `${QUOTE_IT}, or write \`|\` after the key and indent the value below it`,
  ],
];

const writtenField = (text: string, field: Field): string =>
  text.slice(field.keySpan.start, field.valueSpan.end);

const brokenFields = (text: string, { fields }: Frontmatter): Field[] =>
  fields.slice(0, MAX_FIELDS).filter((field) => parseYaml(writtenField(text, field)).fault);

/** Pasted text and input methods bring spaces and colons that only look like YAML's. */
const LOOKALIKES = [
  {
    pattern: /^(?:[\w-]+:)?[\u00a0\u3000]/m,
    cause: 'a non-breaking or wide space stands for a plain one',
    help: 'type a plain space in its place',
  },
  {
    pattern: /^[\w-]+\uff1a/m,
    cause: 'a key ends in a full-width colon',
    help: 'type a plain colon in its place',
  },
];

function findLookalike(text: string, { yaml }: Frontmatter): Mistake | undefined {
  if (!yaml) return undefined;
  for (const { pattern, cause, help } of LOOKALIKES) {
    const found = pattern.exec(text.slice(yaml.start, yaml.end));
    if (found) return { at: yaml.start + found.index + found[0].length - 1, cause, help };
  }
  return undefined;
}

/** The field to blame: one that the client cannot repair even alone, else one whose repair another key spoils. */
export function findMistake(text: string, frontmatter: Frontmatter): Mistake | undefined {
  const lookalike = findLookalike(text, frontmatter);
  if (lookalike) return lookalike;
  const broken = brokenFields(text, frontmatter);
  const field =
    broken.find((each) => readFrontmatter(`---\n${writtenField(text, each)}\n---\n`).fault) ?? broken[0];
  if (!field) return undefined;
  const [, cause, help] = MISTAKES.find(([pattern]) => pattern.test(writtenValue(text, field))) ?? [];
  if (cause === undefined || help === undefined) return undefined;
  return { at: field.valueSpan.start, cause: `the value of ${quoted(field.key)} ${cause}`, help };
}

/** Values for which quotes may be the wrong remedy. */
const AMBIGUOUS_VALUES = [
  /^["'|>]/, // is quoted, or a block
  /^[[{][^\]}]*$/, // opens a list or a map
  /\s# /, // ends in a comment
  /\n(?! +\S)/, // has a line that is not indented
  /\n +([\w-]+:|[-#])/, // has a line that may be a key, an item or a comment
];

/** Quotes a value that its author plainly meant as one string. */
function quotingEdit(text: string, field: Field): TextEdit | undefined {
  const value = writtenValue(text, field);
  const startsOnKeyLine = !text.slice(field.keySpan.end, field.valueSpan.start).includes('\n');
  if (!startsOnKeyLine || AMBIGUOUS_VALUES.some((pattern) => pattern.test(value))) return undefined;
  const lines = value.split('\n').map((line) => line.trim());
  return { ...field.valueSpan, text: yamlScalar(lines.join(' ')) };
}

/** Edits that quote every value that does not parse, if that is all that the frontmatter needs. */
export function quotingEdits(text: string, frontmatter: Frontmatter): TextEdit[] | undefined {
  const edits = brokenFields(text, frontmatter).map((field) => quotingEdit(text, field));
  if (edits.length === 0 || !edits.every((edit) => edit !== undefined)) return undefined;
  return mends(text, edits) ? edits : undefined;
}

const HEADING_BETWEEN_BLANK_LINES = /\n\n#{1,6} .*\n\n/;
const ENDS_IN_TABLE_RULE = /\n\|[ :]*$/;

/** Whether the "frontmatter" runs on into the body, and ends at a rule or a table there. */
export function lacksCloser(text: string, { yaml, fault, cutAt }: Frontmatter): boolean {
  if (!yaml || (fault?.kind !== 'syntax' && cutAt === undefined)) return false;
  const written = text.slice(yaml.start, yaml.end).replaceAll('\r', '');
  return HEADING_BETWEEN_BLANK_LINES.test(written) || ENDS_IN_TABLE_RULE.test(written);
}

/** Whether the client reads the whole frontmatter after these edits. */
export function mends(text: string, edits: TextEdit[]): boolean {
  const { yaml, fault, cutAt } = readFrontmatter(applyEdits(text, edits));
  return yaml !== undefined && fault === undefined && cutAt === undefined;
}
