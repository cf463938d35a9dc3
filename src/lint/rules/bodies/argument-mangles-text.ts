import { counted } from '../../../platform/text';
import type { Entry } from '../../../catalog/entry';
import type { Placeholder } from '../../../claude/substitution';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { GUESSES, IN_A_MESSAGE, IN_A_SCRIPT, literalDollarsOf } from './literal-dollars';
import { hintedCount, placeholdersOf } from './prompt';

const isGuess = (meaning: string): boolean => Object.values(GUESSES).includes(meaning);

/** Claude may pass this many words to any skill, and a user may add them to what a hint asks for. */
const A_FEW_WORDS = 3;

/** How many words the file asks for. There is no end to those of `[a topic]`, or of a placeholder with no hint. */
function wordsAskedFor(entry: Entry): number {
  const { data } = entry.frontmatter;
  const hint = data['argument-hint'];
  if (hint !== undefined) return (/\w \w/.test(JSON.stringify(hint)) ? 0 : hintedCount(hint)) || Infinity;
  return 'arguments' in data || placeholdersOf(entry).length > literalDollarsOf(entry).size ? Infinity : 0;
}

/** Whether an ordinary call has enough words to reach this one. */
function doesHarm(entry: Entry, { index = 0 }: Placeholder, meaning: string): boolean {
  if (isGuess(meaning) || meaning === IN_A_MESSAGE) return false;
  const asked = wordsAskedFor(entry);
  // A script is often only a sample, in which Claude sees what was meant.
  const mayGetMore = meaning !== IN_A_SCRIPT && (asked > 0 || entry.kind === 'skill');
  return index < Math.max(asked, mayGetMore ? A_FEW_WORDS : 0);
}

export const argumentManglesText: Rule = {
  id: 'argument-mangles-text',
  severity: 'warning',
  summary: 'A `$1` in a price or in sample code will be replaced by a word of the arguments.',
  fixable: true,
  example: () => ({
    wrong: skillSaying('Say that $ARGUMENTS costs $5 a month.'),
    right: skillSaying('Say that $ARGUMENTS costs \\$5 a month.'),
  }),
  markdown(entry, { report }) {
    const literals = literalDollarsOf(entry);
    const harmful = [...literals].find((literal) => doesHarm(entry, ...literal));
    const first = harmful ?? [...literals][0];
    if (!first) return;
    const [{ start, written }, meaning] = first;
    const others = literals.size > 1 ? `, and ${counted(literals.size - 1, 'other')} like it` : '';
    const edits = [...literals.keys()].map(({ start }) => ({ start, end: start, text: '\\' }));
    // Two backslashes escape nothing, so a third is no sure answer.
    const isEscapable = edits.every(({ start }) => entry.source.text[start - 1] !== '\\');
    const isSure = ![...literals.values()].some(isGuess);
    const otherwise = isGuess(meaning)
      ? '; if it is meant as an argument, add an `argument-hint` and count from `$0`'
      : '';
    report({
      at: start,
      severity: harmful ? undefined : 'info',
      message: `\`${written}\` is ${meaning} here, but argument substitution replaces it when the ${entry.kind} is called with enough words.`,
      help: `escape it as \`\\${written}\`${others}${otherwise}`,
      fix: isEscapable && isSure ? { edits } : undefined,
      // If one of them is an argument after all, the escape breaks the file.
      unsafe: true,
    });
  },
};
