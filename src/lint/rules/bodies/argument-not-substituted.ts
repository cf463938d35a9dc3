import type { Entry } from '../../../catalog/entry';
import { markdownOf } from '../../../catalog/markdown/markdown';
import { argumentNames } from '../../../claude/substitution';
import { lineAround } from '../../markdown/hedged-wording';
import type { Problem, Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { isExpanded, placeholdersOf } from './prompt';
import { matchesIn } from '../../../platform/text';

/** `${name}`, `{{name}}`, and near misses of `$ARGUMENTS`. */
const LOOKALIKE = /\$\{\w{1,40}\}|\{\{ ?\w{1,40} ?\}\}|\$(?<!\\\$)(?:ARGUMENT|ARGS|[Aa]rguments)\b/g;

function inAgent(entry: Entry): Problem | undefined {
  const at = entry.source.text.indexOf('$ARGUMENTS');
  if (at === -1 || !markdownOf(entry).isProse(at)) return undefined;
  return {
    at,
    message: '`$ARGUMENTS` is not substituted in an agent, which gets its task as a message.',
    help: 'refer to "the task", or make this a skill with `context: fork`',
  };
}

/** The placeholder that the author meant by a lookalike, if it was meant as one. */
function placeholderMeant(entry: Entry, written: string, at: number): string | undefined {
  const name = written.replace(/\W/g, '');
  const isProse = (): boolean => markdownOf(entry).isProse(at);
  if (argumentNames(entry.frontmatter.data).includes(name)) {
    return written !== `$${name}` && isProse() ? `$${name}` : undefined;
  }
  if (!/^(arguments?|args)$/i.test(name) || at < entry.frontmatter.bodyStart) return undefined;
  // In code, or beside a placeholder that works, it may be a shell's or a template's own.
  const isOnlyOne = placeholdersOf(entry).length === 0;
  const isMeant = written === '${ARGUMENTS}' ? isOnlyOne || isProse() : isOnlyOne && isProse();
  return isMeant ? '$ARGUMENTS' : undefined;
}

export const argumentNotSubstituted: Rule = {
  id: 'argument-not-substituted',
  severity: 'warning',
  summary:
    'A placeholder for the arguments has a spelling, or is in a kind of file, that Claude Code does not fill in.',
  fixable: true,
  example: () => ({
    wrong: skillSaying('Cover the changes since ${ARGUMENTS}.'),
    right: skillSaying('Cover the changes since $ARGUMENTS.'),
  }),
  markdown(entry, { report }) {
    const problem = entry.kind === 'agent' ? inAgent(entry) : undefined;
    if (problem) report(problem);
    if (!isExpanded(entry)) return;
    for (const { index: start, 0: written } of matchesIn(entry.source.text, LOOKALIKE)) {
      const text = placeholderMeant(entry, written, start);
      if (text === undefined) continue;
      const end = start + written.length;
      const wouldRunOn = /[\w[]/.test(entry.source.text.charAt(end));
      // With no placeholder, the client ends the prompt with this very line.
      const isTrailer = /^ARGUMENTS: \{?$/.test(lineAround(entry.source.text, start)[0]);
      report({
        at: start,
        severity: isTrailer && placeholdersOf(entry).length === 0 ? 'info' : undefined,
        message: `\`${written}\` is not a placeholder that Claude Code substitutes, so Claude sees it as it is written.`,
        help: `write \`${text}\``,
        fix: wouldRunOn ? undefined : { edits: [{ start, end, text }] },
        // Any other spelling may be a shell's or a template's own.
        unsafe: written.replace(/[{}]/g, '') !== text || !markdownOf(entry).isProse(start),
      });
    }
  },
};
