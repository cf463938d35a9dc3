import { chainsFrom, importsOf, sessionChains } from '../../../catalog/imports';
import { MAX_IMPORT_HOPS } from '../../../claude/imports';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';
import { isMemoryFile, readsImports } from './imports';

export const importDepth: Rule = {
  id: 'import-depth',
  severity: 'error',
  summary: `A chain of \`@path\` imports is longer than the ${MAX_IMPORT_HOPS} hops that Claude Code follows.`,
  example: () => ({
    given: {
      'a.md': '@b.md\n',
      'b.md': '@c.md\n',
      'c.md': '@d.md\n',
      'd.md': '@e.md\n',
      'e.md': 'Use tabs.\n',
    },
    wrong: { 'CLAUDE.md': '@a.md\n' },
    right: { 'CLAUDE.md': '@a.md\n@e.md\n' },
  }),
  markdown(entry, { catalog, report }) {
    if (!isMemoryFile(entry) || !readsImports(entry, catalog)) return;
    const chains = chainsFrom(catalog, [entry.path]);
    const session = sessionChains(catalog);
    for (const [path, chain] of chains) {
      if (chain.length <= MAX_IMPORT_HOPS) continue;
      for (const { target } of importsOf(catalog.entryAt(path), catalog)) {
        if (chains.has(target) || session.has(target)) continue;
        report({
          at: importsOf(entry, catalog).find((first) => first.target === chain[1])?.mention.start,
          message: `${quoted(target)} is not loaded: the import chain ${[...chain, target].map(quoted).join(' → ')} is too deep, as the maximum depth is ${MAX_IMPORT_HOPS} hops.`,
          help: 'import it from this file',
        });
      }
    }
  },
};
