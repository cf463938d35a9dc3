import { hasNestedCommand } from '../../../claude/settings/command-approval';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { quoted } from '../../wording';
import { allowedFor, unapprovedPart } from './allowed';
import { commandsOf, isShownOnly } from './prompt';

const PROGRAM_AND_SUBCOMMANDS = /^\S+(?: [a-z][\w:-]*(?!\S)){0,2}/;

export const inlineCommandPermission: Rule = {
  id: 'inline-command-permission',
  severity: 'warning',
  summary: 'An inline command is not read-only, and `allowed-tools` does not allow it.',
  example: () => ({
    wrong: skillSaying('Merged: !`gh pr list --state merged`'),
    right: skillSaying('Merged: !`gh pr list --state merged`', 'allowed-tools: Bash(gh pr list *)'),
  }),
  markdown(entry, { catalog, report }) {
    const { data, fault } = entry.frontmatter;
    if (commandsOf(entry).length === 0 || fault || data.shell === 'powershell') return;
    const rules = allowedFor(entry, catalog);
    for (const inline of commandsOf(entry)) {
      const part = unapprovedPart(inline.command, rules);
      if (part === undefined || isShownOnly(entry, inline)) continue;
      const prefix = PROGRAM_AND_SUBCOMMANDS.exec(part)?.[0].replace(/["']/g, '');
      report({
        at: inline.at,
        message: `No \`allowed-tools\` rule permits the inline command ${quoted(part)}. Claude Code does not ask for permission: the ${entry.kind} fails unless the user's own settings allow it.`,
        help: hasNestedCommand(part)
          ? 'move it into a script and allow that, as no pattern covers the command substitution `$(…)`'
          : `add ${quoted(`Bash(${prefix ?? part} *)`)} to \`allowed-tools\``,
      });
    }
  },
};
