import { counted } from '../../../platform/text';
import type { Entry } from '../../../catalog/entry';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { GUESSES, IN_A_MESSAGE, IN_A_PROGRAM, literalDollarsOf } from './literal-dollars';
import { placeholdersOf } from './prompt';

const asksForArguments = (entry: Entry): boolean =>
  ['argument-hint', 'arguments'].some((key) => key in entry.frontmatter.data) ||
  placeholdersOf(entry).length > literalDollarsOf(entry).size;

const isGuess = (meaning: string): boolean => Object.values(GUESSES).includes(meaning);

function doesHarm(entry: Entry, meaning: string): boolean {
  if (isGuess(meaning) || meaning === IN_A_MESSAGE) return false;
  // Claude may pass arguments to any skill, but a command gets them only if it asks for some.
  return (entry.kind === 'skill' && meaning !== IN_A_PROGRAM) || asksForArguments(entry);
}

export const argumentManglesText: Rule = {
  id: 'argument-mangles-text',
  severity: 'warning',
  summary: 'A `$1` in a price or in sample code will be replaced by a word of the arguments.',
  fixable: true,
  example: () => ({
    wrong: skillSaying('Say that the plan costs $5 a month.'),
    right: skillSaying('Say that the plan costs \\$5 a month.'),
  }),
  markdown(entry, { report }) {
    const literals = literalDollarsOf(entry);
    const first = [...literals].find(([, meaning]) => doesHarm(entry, meaning)) ?? [...literals][0];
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
      severity: doesHarm(entry, meaning) ? undefined : 'info',
      message: `\`${written}\` is ${meaning} here, but argument substitution replaces it when the ${entry.kind} is called with enough words.`,
      help: `escape it as \`\\${written}\`${others}${otherwise}`,
      fix: isEscapable && isSure ? { edits } : undefined,
      // If one of them is an argument after all, the escape breaks the file.
      unsafe: true,
    });
  },
};
