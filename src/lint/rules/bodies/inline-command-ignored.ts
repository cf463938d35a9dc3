import { markdownOf } from '../../../catalog/markdown/markdown';
import { isSkillOrCommand } from '../../markdown/kinds';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { quoted } from '../../wording';
import { isExpanded } from './prompt';
import { matchesIn } from '../../../platform/text';

/** An exclamation mark that ends a word is only that. */
const COMMAND = /!`(?<![\w\\`]!`)([^`\n]{1,300})`/g;

export const inlineCommandIgnored: Rule = {
  id: 'inline-command-ignored',
  severity: 'warning',
  summary: 'An inline command never runs: no space comes before it, or the file is not a skill or command.',
  example: () => ({
    wrong: skillSaying('Start from TAG=!`git describe --tags`'),
    right: skillSaying('Start from the tag !`git describe --tags`'),
  }),
  markdown(entry, { report }) {
    const { kind, source } = entry;
    if (kind === 'doc' || !source.text.includes('!`')) return;
    const canRun = isSkillOrCommand(entry);
    if (canRun && !isExpanded(entry)) return;
    for (const { index: at, 1: command = '' } of matchesIn(source.text, COMMAND)) {
      const runs = canRun && source.text.charAt(at - 1).trim() === '';
      if (runs || !markdownOf(entry).isProse(at)) continue;
      report({
        at,
        message: `The inline command ${quoted(command)} is not executed: ${canRun ? 'the `!` must follow whitespace or start a line' : 'only skills and commands run them'}.`,
        help: canRun ? 'put a space before the `!`' : 'tell Claude to run the command',
      });
    }
  },
};
