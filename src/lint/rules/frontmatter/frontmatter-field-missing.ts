import type { Entry } from '../../../catalog/entry';
import type { Policy } from '../../../config/config';
import { keyAt } from '../../markdown/fields';
import { isWhole, lacksDescription, lacksName } from '../../markdown/consequences';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';

const CONFIG = '[[rules]]\npath = "docs/**"\n\n[rules.frontmatter]\nrequired = ["description"]\n';

/** Whether `description-missing` or `name-missing` reports the key. */
function hasOwnFinding(entry: Entry, key: string, policy: Policy): boolean {
  if (policy.enabled.get(`${key}-missing`) === false) return false;
  return (key === 'description' && lacksDescription(entry)) || (key === 'name' && lacksName(entry));
}

export const frontmatterFieldMissing: Rule = {
  id: 'frontmatter-field-missing',
  severity: 'error',
  summary: 'A key that the configuration lists under `required` is missing or empty.',
  anyDocument: true,
  example: () => ({
    given: { 'fingerpost.toml': CONFIG },
    wrong: { 'docs/releases.md': '# Releases\n' },
    right: {
      'docs/releases.md': '---\ndescription: Steps for a release; read before tagging.\n---\n\n# Releases\n',
    },
  }),
  markdown(entry, { policy, report }) {
    if (policy.required.size === 0 || !isWhole(entry)) return;
    const values = new Map(Object.entries(entry.frontmatter.data));

    for (const [key, severity] of policy.required) {
      const value = values.get(key) ?? '';
      const isBlank = typeof value === 'string' && value.trim() === '';
      if (!isBlank || hasOwnFinding(entry, key, policy)) continue;
      report({
        at: keyAt(entry, key),
        severity,
        message: `The configuration requires the frontmatter key ${quoted(key)}, which is ${values.has(key) ? 'empty' : 'missing'}.`,
        help: entry.frontmatter.yaml
          ? `give ${quoted(key)} a value`
          : `add ${quoted(`${key}: …`)} between two \`---\` lines at the top`,
      });
    }
  },
};
