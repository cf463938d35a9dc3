import { textOf } from '../../../claude/loading';
import { grouped } from '../../../platform/text';
import { characterCount, keyAt } from '../../markdown/fields';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';

const page = (title: string): string => `---\ntitle: ${title}\n---\n\n# Releases\n`;

export const frontmatterFieldMaxChars: Rule = {
  id: 'frontmatter-field-max-chars',
  severity: 'error',
  summary: 'A frontmatter value is longer than the `max_chars` that the configuration gives its key.',
  anyDocument: true,
  example: () => ({
    given: {
      'fingerpost.toml': '[[rules]]\npath = "docs/**"\n\n[rules.frontmatter.fields.title]\nmax_chars = 20\n',
    },
    wrong: { 'docs/releases.md': page('All that there is to know of releases') },
    right: { 'docs/releases.md': page('Releases') },
  }),
  markdown(entry, { policy, report }) {
    for (const [key, { max, severity }] of policy.maxChars) {
      const count = characterCount(textOf(entry.frontmatter.data[key]));
      if (count <= max) continue;
      report({
        at: keyAt(entry, key),
        severity,
        message: `${quoted(key)} is too long: it has ${grouped(count)} characters, and the configured limit is ${grouped(max)}.`,
        help: 'shorten it',
      });
    }
  },
};
