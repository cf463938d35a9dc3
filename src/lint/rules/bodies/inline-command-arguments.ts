import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { literalDollarsOf } from './literal-dollars';
import { commandAt, commandsOf, isShownOnly, placeholdersOf } from './prompt';

/** The shell expands nothing in a here-document whose delimiter is quoted. */
const QUOTED_HERE_DOCUMENT = /<<-? ?['"]/;

export const inlineCommandArguments: Rule = {
  id: 'inline-command-arguments',
  severity: 'warning',
  summary: "An inline command has the user's arguments pasted into it, unescaped.",
  example: () => ({
    wrong: skillSaying('Merged: !`git log $ARGUMENTS`'),
    right: skillSaying('Run `git log` for this range: $ARGUMENTS'),
  }),
  markdown(entry, { report }) {
    if (commandsOf(entry).length === 0) return;
    const seen = new Set<number>();
    for (const placeholder of placeholdersOf(entry)) {
      const { start, written } = placeholder;
      const inline = commandAt(entry, start);
      if (!inline || seen.has(inline.at) || literalDollarsOf(entry).has(placeholder)) continue;
      seen.add(inline.at);
      const isInHereDocument = QUOTED_HERE_DOCUMENT.test(entry.source.text.slice(inline.start, start));
      if (isInHereDocument || isShownOnly(entry, inline)) continue;
      // `dirname "$0"` is the shell's way to find a script's own folder, and asks for no argument.
      const isOwnName = /\bdirname "?\$0$/.test(entry.source.text.slice(inline.start, placeholder.end));
      report({
        at: start,
        severity: isOwnName && !('argument-hint' in entry.frontmatter.data) ? 'info' : undefined,
        message: `\`${written}\` is pasted unescaped into this shell command: a quote in the arguments breaks it, and \`;\` or \`$(…)\` is a command injection.`,
        help: 'give the arguments in the prose, and let Claude run the command',
      });
    }
  },
};
