import { isMarkdown } from '../../../catalog/catalog';
import { chainsFrom, importsOf } from '../../../catalog/imports';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';
import { isMemoryFile, readsImports } from './imports';

export const importCycle: Rule = {
  id: 'import-cycle',
  severity: 'warning',
  summary: 'Instruction files import each other in a circle.',
  example: () => ({
    given: { 'CLAUDE.md': '@docs/style.md\n' },
    wrong: { 'docs/style.md': 'Use tabs.\n\n@../CLAUDE.md\n' },
    right: { 'docs/style.md': 'Use tabs.\n' },
  }),
  markdown(entry, { catalog, report }) {
    if (!isMemoryFile(entry) || !readsImports(entry, catalog)) return;
    for (const [path, chain] of chainsFrom(catalog, [entry.path])) {
      const imports = isMarkdown(path) ? importsOf(catalog.entryAt(path), catalog) : [];
      const back = imports.find(({ target }) => chain.includes(target));
      if (!back) continue;
      const cycle = [...chain.slice(chain.indexOf(back.target)), back.target];
      report({
        at: importsOf(entry, catalog).find(({ target }) => target === (chain[1] ?? path))?.mention.start,
        message: `The imports ${cycle.map(quoted).join(' → ')} form a cycle, so the last one does nothing.`,
        help: `remove the circular import from ${quoted(path)}`,
      });
    }
  },
};
