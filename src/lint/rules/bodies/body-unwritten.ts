import { isComponent } from '../../../catalog/kinds';
import { isTemplate } from '../../markdown/kinds';
import { isWhole } from '../../markdown/consequences';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';

/** How the bodies that `fingerpost new` writes begin. */
const PLACEHOLDER =
  /^(?:1\. )?Say what (?:to read or run first\.|the agent is given and what it does|to do, in steps, and how to check)/m;

/** With one of these keys, the frontmatter alone can do the work. */
const WORKING_KEYS = ['hooks', 'skills', 'initialPrompt'];

export const bodyUnwritten: Rule = {
  id: 'body-unwritten',
  severity: 'warning',
  summary:
    'A skill, command or agent has no instructions, or still has the placeholders that `fingerpost new` wrote.',
  example: () => ({ wrong: skillSaying(''), right: skillSaying('List the merged pull requests.') }),
  markdown(entry, { report }) {
    const { kind, body, frontmatter } = entry;
    if (!isComponent(kind) || !isWhole(entry)) return;
    if (body.trim() === '') {
      if (!entry.isLive || isTemplate(entry) || WORKING_KEYS.some((key) => key in frontmatter.data)) return;
      report({
        message: `The body is empty, so this ${kind} gives Claude no instructions.`,
        help: 'write them below the frontmatter',
      });
      return;
    }
    const found = body.includes('Say what ') ? body.search(PLACEHOLDER) : -1;
    if (found === -1) return;
    report({
      at: frontmatter.bodyStart + found,
      message: `This ${kind} is unwritten: it still has the placeholders that \`fingerpost new\` wrote, and Claude takes them for its instructions.`,
      help: 'replace them with the real steps',
    });
  },
};
