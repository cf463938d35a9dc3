import { counted, grouped } from '../../../platform/text';
import type { Rule } from '../../rule';
import { defaultBudget, LEAST } from './defaults';
import { BYTES_PER_TOKEN, isOverDefault, tokensIn } from './tokens';

export const maxTokens: Rule = {
  id: 'max-tokens',
  severity: 'warning',
  summary:
    'A file has more tokens, by estimate, than `max_tokens`; without that setting, over 7,500 in what every session loads, 20,000 in an agent or what only the user starts, 15,000 in another skill, or 10,000 in other instructions.',
  anyDocument: true,
  example: () => ({
    given: { 'fingerpost.toml': '[[rules]]\npath = "CLAUDE.md"\nmax_tokens = 8\n' },
    wrong: { 'CLAUDE.md': 'Please always make sure that you use tabs in this project.\n' },
    right: { 'CLAUDE.md': 'Use tabs.\n' },
  }),
  markdown(entry, { catalog, policy, report }) {
    const { source } = entry;
    const { maxTokens: limit } = policy;
    if (source.size <= (limit?.max ?? LEAST.tokens * BYTES_PER_TOKEN)) return;
    const budget = defaultBudget(entry, catalog);
    const max = limit?.max ?? budget.tokens;
    if (max === undefined || !(limit ? tokensIn(source) > max : isOverDefault(source, max))) return;
    report({
      severity: limit?.severity,
      message: `The file is too large: about ${counted(tokensIn(source), 'token')} in ${counted(source.lines.count, 'line')}, over the ${limit ? 'configured' : 'default'} limit of ${grouped(max)} tokens. Claude loads all of it ${budget.loaded}.`,
      help: budget.help,
    });
  },
};
