import { markdownOf } from '../../../catalog/markdown/markdown';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { quoted } from '../../wording';
import { allowedFor, unapprovedPart } from './allowed';
import { commandsOf, isShownOnly } from './prompt';

export const inlineCommandInExample: Rule = {
  id: 'inline-command-in-example',
  severity: 'warning',
  summary:
    'An example or a comment holds the syntax of an inline command, which Claude Code runs all the same.',
  example: () => ({
    wrong: skillSaying('A skill can embed output:\n\n```markdown\nTests: !`npm test`\n```'),
    right: skillSaying('A skill can embed output:\n\n```markdown\nTests: \\!`npm test`\n```'),
  }),
  markdown(entry, { catalog, report }) {
    for (const inline of commandsOf(entry)) {
      if (!isShownOnly(entry, inline)) continue;
      // A plain fence is also a way to frame the output of a command that is meant to run.
      const block = markdownOf(entry).codeBlockAt(inline.at);
      const mayBeMeant = block !== undefined && !/^(markdown|md)$/.test(block.language);
      const isRefused = unapprovedPart(inline.command, allowedFor(entry, catalog)) !== undefined;
      if (mayBeMeant && !isRefused) continue;
      report({
        at: inline.at,
        message: `Claude Code executes ${quoted(inline.command)} as a shell command although it is in a code example or a comment${isRefused ? `, and the ${entry.kind} then fails its permission check` : ''}.`,
        help: `put a backslash before the \`!\`${mayBeMeant ? '; if it is meant to run, add it to `allowed-tools`' : ''}`,
      });
    }
  },
};
