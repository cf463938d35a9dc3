import { counted, grouped } from '../../../platform/text';
import type { Rule } from '../../rule';
import { defaultBudget, LEAST } from './defaults';
import { BYTES_PER_TOKEN, isOverDefault, tokensIn } from './tokens';

/** Lines alone say little of the cost, so they are a warning only at twice the recommendation, and with this many tokens. */
const TOKENS_THAT_MATTER = 5000;

export const maxLines: Rule = {
  id: 'max-lines',
  severity: 'warning',
  summary:
    'A file has more lines than `max_lines`; without that setting, over 500 in a skill or 200 in what every session loads is advice, and twice that a warning.',
  anyDocument: true,
  example: () => ({
    given: { 'fingerpost.toml': '[[rules]]\npath = "CLAUDE.md"\nmax_lines = 2\n' },
    wrong: { 'CLAUDE.md': 'Use tabs.\nUse pnpm.\nBe nice.\n' },
    right: { 'CLAUDE.md': 'Use tabs.\nUse pnpm.\n' },
  }),
  markdown(entry, { catalog, policy, wantsAdvice, report }) {
    const { source } = entry;
    const { maxLines: limit } = policy;
    if (!limit && !wantsAdvice && source.size <= TOKENS_THAT_MATTER * BYTES_PER_TOKEN) return;
    const { count } = source.lines;
    if (count <= (limit?.max ?? LEAST.lines)) return;
    const budget = defaultBudget(entry, catalog);
    const max = limit?.max ?? budget.lines;
    if (max === undefined || count <= max) return;
    const isTooLarge =
      policy.enabled.get('max-tokens') !== false && isOverDefault(source, budget.tokens ?? Infinity);
    if (!limit && isTooLarge) return;
    const isCostly = count > 2 * max && isOverDefault(source, TOKENS_THAT_MATTER);
    const severity = limit?.severity ?? (isCostly ? 'warning' : 'info');
    if (severity === 'info' && !wantsAdvice) return;
    report({
      severity,
      message: `The file is too long: ${counted(count, 'line')}, over the ${limit ? 'configured' : 'recommended'} limit of ${grouped(max)}. Claude loads all of it, about ${counted(tokensIn(source), 'token')}, ${budget.loaded}.`,
      help: budget.help,
    });
  },
};
