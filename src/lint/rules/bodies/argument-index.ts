import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { argumentNames } from '../../../claude/substitution';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { literalDollarsOf } from './literal-dollars';
import { hintedCount, isSample, placeholdersOf } from './prompt';

/** Other languages have a `$1` of their own, and so has shell code that has shifted its parameters. */
function mayBeOfCode(entry: Entry, at: number): boolean {
  const block = markdownOf(entry).codeBlockAt(at);
  const code = block ? entry.source.text.slice(block.start, at) : '';
  return isSample(entry, at) || /\bshift(?: \d)?(?: ?;|\r?$)/m.test(code);
}

export const argumentIndex: Rule = {
  id: 'argument-index',
  severity: 'warning',
  summary: 'A skill or command counts its arguments from `$1`, and Claude Code counts them from `$0`.',
  example: () => ({
    wrong: skillSaying('Cover the changes since $1.', 'argument-hint: <tag>'),
    right: skillSaying('Cover the changes since $0.', 'argument-hint: <tag>'),
  }),
  markdown(entry, { report }) {
    const placeholders = placeholdersOf(entry);
    if (placeholders.length === 0) return;
    const literals = literalDollarsOf(entry);
    const used = placeholders.filter((one) => one.index !== undefined && !literals.has(one));
    // `case $1 in` is how a text speaks of a shell script's own parameter.
    const isOfScript = (at: number): boolean =>
      /\bcase "?$/.test(entry.source.text.slice(Math.max(0, at - 10), at));
    const ones = used.filter(({ index, start }) => index === 1 && !isOfScript(start));
    const first = ones.find(({ start }) => !mayBeOfCode(entry, start)) ?? ones[0];
    if (!first || used.some(({ index }) => index === 0)) return;

    const { data } = entry.frontmatter;
    const count = argumentNames(data).length || hintedCount(data['argument-hint']);
    const mayBeLiteralToo = count === 0 && literals.size > 0;
    // `$ARGUMENTS` brings the first argument, so the others may be counted rightly.
    const takesAll = placeholders.some(({ index }) => index === undefined);
    const fitsHint = count > 1 && used.every(({ index = 0 }) => index < count);
    if (mayBeLiteralToo || (takesAll && fitsHint)) return;
    report({
      at: first.start,
      severity: mayBeOfCode(entry, first.start) ? 'info' : undefined,
      message: `\`${first.written}\` is the second argument, and nothing here uses the first: indexes are zero-based.`,
      help: 'count from `$0`, or name the positions with the `arguments` key',
    });
  },
};
