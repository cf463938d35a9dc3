// Tells a `$1` that is meant as an argument from one that is a price or another language's.
import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import type { CodeBlock } from '../../../catalog/markdown/blocks';
import type { Placeholder } from '../../../claude/substitution';
import { memo } from '../../../platform/values';
import { lineAround } from '../../markdown/hedged-wording';
import { commandAt, placeholdersOf } from './prompt';

/** "$5 a month", "$5/user", "$5-10", "$1-3M". */
const PRICE =
  /^\$\d(?:\+|\s?[-–]\s?(?:\$?\d{2}|\d[KMB]\b)|\s?\/\s?(?:mo|month|yr|year|day|week|hr?|hour|user|seat|GB|TB|M|\d+[KM]?)(?![\w/-]|\.\w)|\s(?:per|each|a (?:month|year|day)|million|billion|USD)\b)/;
/** "WHERE id = $1", "VALUES ($1, $2)". */
const SQL = /\b(?:WHERE|VALUES|SET|LIMIT|AND|OFFSET)\b[^$]{0,80}(?:[=<>(,]|LIKE|LIMIT|OFFSET) ?(?:\$\d, ?)*$/;
/** JavaScript's `replace`, sed's `s///` and nginx's `rewrite`. */
const REPLACEMENT = /\.replace(?:All)?\(.*,|\bs\/.*\/|\brewrite \^/;
const IN_AWK_PROGRAM = /awk\b[^'|]*(?:'[^']*' [^'|]*)?'[^']*$/;
/** A shebang, or the head of a shell function. */
const SCRIPT = /^[ \t]*(?:#!\/|(?:function [\w-]+|[\w-]+ ?\(\)) ?\{)/m;

/** The meanings that no structure shows: such a `$1` may be an argument after all. */
export const GUESSES = { code: 'probably a part of the code', price: 'probably a price' };

/** The script works all the same, and only its help reads oddly. */
export const IN_A_MESSAGE = "a script's own name in a message";
export const IN_A_SCRIPT = "a script's own parameter";
/** An open string that is printed, with words and no command before the place. */
const PRINTED = /(?:\b(?:echo|printf)(?: -\w)? "|:\?)[^"(`]*(?:\$\(basename "?)?$/;

/** What the `$1` is, if its own line leaves no doubt. */
function meaningOnLine(before: string, after: string): string | undefined {
  if (SQL.test(before)) return 'an SQL parameter';
  if (REPLACEMENT.test(before)) return 'a group of a regular expression';
  // After a slash it is a step of a path.
  return PRICE.test(after) && !/[\w/]$/.test(before) ? 'a price' : undefined;
}

/** How many positions the file seems to take as arguments. */
function positionsTaken(entry: Entry): number {
  const { data } = entry.frontmatter;
  // Hardly any command takes five, even counting from `$1`.
  if (entry.kind === 'command' || 'argument-hint' in data || 'arguments' in data) return 4;
  const used = new Set(placeholdersOf(entry).map(({ index }) => index));
  if (!used.has(0)) return 1;
  return [1, 2, 3, 4].find((index) => !used.has(index)) ?? 5;
}

function meaningOf(entry: Entry, { start, index = 0 }: Placeholder, taken: number): string | undefined {
  const [before, after] = lineAround(entry.source.text, start);
  if (IN_AWK_PROGRAM.test(before)) return 'an awk field';
  if (commandAt(entry, start)) return undefined;
  const mayBeArgument = index < taken;
  const onLine = meaningOnLine(before, after);
  // "Print $0 per line" and "$1+" read either way.
  if (onLine && !(mayBeArgument && /^\$\d(?:\+| per| each)/.test(after))) return onLine;

  const block = markdownOf(entry).codeBlockAt(start);
  if (block && isScript(entry, block))
    return index === 0 && PRINTED.test(before) ? IN_A_MESSAGE : IN_A_SCRIPT;
  if (block && !mayBeArgument) return GUESSES.code;
  // Beside other amounts, or after a word for one, it is one more.
  const isAmongAmounts = /\$\d[\d.,]*\d/.test(before + after);
  if (mayBeArgument || markdownOf(entry).codeSpanAt(start))
    return isAmongAmounts && index > 0 ? GUESSES.price : undefined;
  if (isAmongAmounts || /\b(?:costs?|price|fee)\b/i.test(before + after)) return 'a price';
  // In a sentence, the first few may be arguments counted from one.
  return index <= 3 && /\$1\b/.test(entry.source.text.slice(0, 20_000)) ? undefined : GUESSES.price;
}

const scripts = new WeakMap<CodeBlock, boolean>();
const isScript = ({ source }: Entry, block: CodeBlock): boolean =>
  memo(scripts, block, () =>
    SCRIPT.test(source.text.slice(block.start, Math.min(block.end, block.start + 20_000))),
  );

const literals = new WeakMap<Entry, Map<Placeholder, string>>();

/** Each `$1` that its author did not mean as an argument, with what it is instead. */
export function literalDollarsOf(entry: Entry): Map<Placeholder, string> {
  return memo(literals, entry, () => {
    const found = new Map<Placeholder, string>();
    if (placeholdersOf(entry).length === 0) return found;
    const taken = positionsTaken(entry);
    for (const placeholder of placeholdersOf(entry)) {
      const meaning = /^\$\d/.test(placeholder.written) && meaningOf(entry, placeholder, taken);
      if (meaning) found.set(placeholder, meaning);
    }
    return found;
  });
}
