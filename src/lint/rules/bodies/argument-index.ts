import { argumentNames } from '../../../claude/substitution';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { literalDollarsOf } from './literal-dollars';
import { isSample, placeholdersOf } from './prompt';

/** How many arguments a hint such as `[from] [to]` names; 0 if there is none, or no end to them. */
function hintedCount(hint: unknown): number {
  if (Array.isArray(hint)) return hint.length;
  if (typeof hint !== 'string' || /\.\.\.|…/.test(hint)) return 0;
  return hint.slice(0, 500).match(/\[[^\]]*\]|<[^>]*>|\S+/g)?.length ?? 0;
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
    const first = ones.find(({ start }) => !isSample(entry, start)) ?? ones[0];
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
      // Other languages have a `$1` of their own.
      severity: isSample(entry, first.start) ? 'info' : undefined,
      message: `\`${first.written}\` is the second argument, and nothing here uses the first: indexes are zero-based.`,
      help: 'count from `$0`, or name the positions with the `arguments` key',
    });
  },
};
