import type * as Tokenx from 'tokenx';
import { counted, grouped } from '../../../platform/text';
import type { Rule } from '../../rule';
import { defaultBudget } from './defaults';

/** About what prose and code take. A file that is within a recommended limit by this measure is not counted. */
const BYTES_PER_TOKEN = 4;

/** Loading tokenx takes a millisecond, and few files need it. */
function countTokens(text: string): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the only lazy import that is synchronous
  return (require('tokenx') as typeof Tokenx).estimateTokenCount(text);
}

export const maxTokens: Rule = {
  id: 'max-tokens',
  severity: 'warning',
  summary:
    'A file has more tokens, by estimate, than `max_tokens`; without that setting, over 5,000 in a skill or 10,000 in anything else that Claude loads.',
  anyDocument: true,
  example: () => ({
    given: { 'fingerpost.toml': '[[rules]]\npath = "CLAUDE.md"\nmax_tokens = 8\n' },
    wrong: { 'CLAUDE.md': 'Please always make sure that you use tabs in this project.\n' },
    right: { 'CLAUDE.md': 'Use tabs.\n' },
  }),
  markdown(entry, { policy, report }) {
    const { source } = entry;
    const budget = defaultBudget(entry);
    const max = policy.maxTokens?.max ?? budget.tokens;
    if (max === undefined || source.size <= max) return;
    if (!policy.maxTokens) {
      const maxLines = policy.maxLines?.max ?? budget.lines ?? Infinity;
      if (source.size <= max * BYTES_PER_TOKEN) return;
      const isReportedAsTooLong = source.lines.count > maxLines && policy.enabled.get('max-lines') !== false;
      if (isReportedAsTooLong) return;
    }
    const tokens = countTokens(source.text);
    if (tokens <= max) return;
    report({
      severity: policy.maxTokens?.severity,
      message: `The file is too large: about ${counted(tokens, 'token')}, over the ${policy.maxTokens ? 'configured' : 'recommended'} limit of ${grouped(max)}. Claude loads all of it ${budget.loaded}.`,
      help: budget.help,
    });
  },
};
