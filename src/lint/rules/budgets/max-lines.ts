import { counted, grouped } from '../../../platform/text';
import type { Rule } from '../../rule';
import { defaultBudget } from './defaults';

export const maxLines: Rule = {
  id: 'max-lines',
  severity: 'warning',
  summary:
    'A file has more lines than `max_lines`; without that setting, over 500 in a skill or 200 in CLAUDE.md, AGENTS.md or a rule without `paths`.',
  anyDocument: true,
  example: () => ({
    given: { 'fingerpost.toml': '[[rules]]\npath = "CLAUDE.md"\nmax_lines = 2\n' },
    wrong: { 'CLAUDE.md': 'Use tabs.\nUse pnpm.\nBe nice.\n' },
    right: { 'CLAUDE.md': 'Use tabs.\nUse pnpm.\n' },
  }),
  markdown(entry, { policy, report }) {
    const budget = defaultBudget(entry);
    const max = policy.maxLines?.max ?? budget.lines;
    if (max === undefined || entry.source.lines.count <= max) return;
    report({
      severity: policy.maxLines?.severity,
      message: `The file is too long: ${counted(entry.source.lines.count, 'line')}, over the ${policy.maxLines ? 'configured' : 'recommended'} limit of ${grouped(max)}. Claude loads all of it ${budget.loaded}.`,
      help: budget.help,
    });
  },
};
