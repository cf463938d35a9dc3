import { stylePlacesOf } from '../../../catalog/declared/output-styles';
import { isAtOrBelow } from '../../../claude/layout';
import { nearest } from '../../../platform/nearest';
import type { Rule } from '../../rule';
import { styleWith } from '../../json/samples';
import { quoted } from '../../wording';

const OUTCOMES = new Map([
  ['keep-coding-instructions', "the style replaces Claude's instructions for coding"],
  ['force-for-plugin', 'the style is applied only for those who choose it'],
]);

export const outputStyleKey: Rule = {
  id: 'output-style-key',
  severity: 'warning',
  summary: "An output style's frontmatter does not parse, or has a misspelt key.",
  example: () => ({
    wrong: styleWith('keepCodingInstructions: true'),
    right: styleWith('keep-coding-instructions: true'),
  }),
  markdown({ kind, home, path, frontmatter }, { report }) {
    if (kind !== 'doc' || !home || !stylePlacesOf(home).some((place) => isAtOrBelow(place, path))) return;
    const { fault, fields, data } = frontmatter;
    if (fault && fault.kind !== 'limit') {
      report({
        at: fault.offset,
        message: `This output style's frontmatter is not read (${fault.reason}), so it goes by its file's name and loses every key.`,
        help: 'write valid YAML between two `---` lines, at the very start',
      });
      return;
    }
    for (const { key, keySpan } of fields) {
      const meant = nearest(key, OUTCOMES.keys());
      if (meant === undefined || meant in data || data[key] === false) continue;
      report({
        at: keySpan.start,
        message: `Claude Code ignores the unknown key ${quoted(key)}, so ${OUTCOMES.get(meant) ?? ''}.`,
        help: `rename it to \`${meant}\``,
      });
    }
  },
};
