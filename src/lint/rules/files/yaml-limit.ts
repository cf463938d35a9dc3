import { isJudged } from '../../markdown/consequences';
import type { Rule } from '../../rule';

export const yamlLimit: Rule = {
  id: 'yaml-limit',
  severity: 'warning',
  summary: 'Frontmatter nests more than 64 levels deep, or its aliases expand to more than 10,000 values.',
  markdown(entry, { policy, report }) {
    const { fault } = entry.frontmatter;
    if (fault?.kind !== 'limit' || !isJudged(entry, policy)) return;
    report({
      at: fault.offset,
      message: `The frontmatter is not checked: ${fault.reason}.`,
      help: 'move the data to a file of its own',
    });
  },
};
