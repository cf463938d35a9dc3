import { folderOf } from '../../../claude/layout';
import { resolveFrom } from '../../markdown/paths';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';

export const linkAsText: Rule = {
  id: 'link-as-text',
  severity: 'error',
  summary: 'A file holds only the path of another, as a symbolic link does once Windows has checked it out.',
  example: () => ({
    given: { 'AGENTS.md': 'Use tabs.\n' },
    wrong: { 'CLAUDE.md': 'AGENTS.md' },
    right: { 'CLAUDE.md': '@AGENTS.md\n' },
  }),
  markdown({ kind, path, source }, { catalog, report }) {
    if (kind === 'doc' || source.text.length > 300) return;
    const written = source.text.trim();
    const target = /^[^@\n][^\n]*\.md[cx]?$/i.test(written)
      ? resolveFrom(folderOf(path), written)
      : undefined;
    if (target === undefined || target === path || catalog.tree.typeOf(target) !== 'file') return;
    const isForOthers = path.endsWith('AGENTS.md') && target.endsWith('CLAUDE.md');
    const canImport = kind === 'instructions' || kind === 'rule';
    report({
      severity: isForOthers ? 'warning' : 'error',
      message: `This is a symbolic link that was checked out as text, so ${isForOthers ? 'other tools get' : 'Claude gets'} the path ${quoted(written)} and not what that file says.`,
      help:
        canImport && !isForOthers
          ? `write the import ${quoted(`@${written}`)}, which works on every system`
          : "check it out again with git's `core.symlinks` on, or copy the file",
    });
  },
};
