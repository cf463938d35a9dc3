import { isComponent } from '../../../catalog/kinds';
import type { Source } from '../../../catalog/source';
import { withoutFrontmatter } from '../../markdown/consequences';
import type { Problem, Rule } from '../../rule';

const HELP = 'save the file as UTF-8';

/** @param whenWide what follows if not even the ASCII can be read */
function problemOf({ encoding, isWide, text }: Source, whenWide: string): Problem {
  if (isWide) {
    return {
      help: HELP,
      message: `The file's encoding is ${encoding}, but it is read as UTF-8. ${whenWide}`,
    };
  }
  if (encoding === 'damaged UTF-8') {
    const message =
      'The file has bytes that are not valid in the UTF-8 encoding, and Claude sees them garbled.';
    return {
      at: text.indexOf('\ufffd'),
      message,
      help: 'type the damaged characters again',
      severity: 'warning',
    };
  }
  return {
    at: Math.max(0, text.search(/[^\0-\x7f]/)),
    help: HELP,
    severity: 'warning',
    message: `The file's encoding is not UTF-8; it looks like ${encoding}. Claude sees every character outside ASCII garbled.`,
  };
}

export const fileEncoding: Rule = {
  id: 'file-encoding',
  severity: 'error',
  summary: 'A file is saved as UTF-16, UTF-32 or in a legacy code page, and Claude Code reads it as UTF-8.',
  seesUndecoded: true,
  anyDocument: true,
  markdown(entry, { report }) {
    const { kind, source } = entry;
    if (source.encoding === 'UTF-8') return;
    report({
      ...problemOf(source, isComponent(kind) ? withoutFrontmatter(entry) : 'Claude sees its text garbled.'),
      ...(kind === 'doc' && { severity: 'warning' }),
      stopsLoading: source.isWide && entry.isLive,
    });
  },
  json({ kind, source }, { report }) {
    if (source.encoding === 'UTF-8' || kind === 'stray') return;
    if (kind === 'settings' && source.encoding === 'UTF-16 LE' && source.bom) {
      const message =
        "The file's encoding is UTF-16 LE. Claude Code reads settings saved so, but fingerpost does not check them, and git shows no changes in them.";
      report({ message, help: HELP, severity: 'warning' });
      return;
    }
    report({
      ...problemOf(source, 'It does not parse as JSON.'),
      stopsLoading: source.isWide && (kind === 'manifest' || kind === 'marketplace'),
    });
  },
};
