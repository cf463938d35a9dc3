import { isDeepStrictEqual } from 'node:util';
import { readFrontmatter } from '../../../claude/frontmatter/frontmatter';
import { applyEdits, Lines } from '../../../platform/text';
import { parseYaml } from '../../../platform/yaml';
import { isJudged, isWhole } from '../../markdown/consequences';
import type { Rule } from '../../rule';
import { ABOUT_NOTES, SKILL_PATH, skillText } from '../../markdown/samples';
import { quotingEdits } from '../../markdown/yaml-mistakes';

export const portableYaml: Rule = {
  id: 'portable-yaml',
  severity: 'error',
  summary: 'Frontmatter that Claude Code reads is not strict YAML, so other tools refuse it.',
  optIn: 'portable',
  fixable: true,
  example: () => ({
    wrong: { [SKILL_PATH]: skillText('name: release-notes', ABOUT_NOTES, 'compatibility: Needs: git') },
    right: { [SKILL_PATH]: skillText('name: release-notes', ABOUT_NOTES, 'compatibility: "Needs: git"') },
  }),
  markdown(entry, { policy, report }) {
    const { source, frontmatter } = entry;
    if (!frontmatter.yaml || !isWhole(entry) || !isJudged(entry, policy)) return;
    if (source.bom) {
      report({
        message: 'A byte-order mark comes before the opening `---`, so other tools find no frontmatter.',
        help: 'save the file as UTF-8 without a BOM',
      });
    }
    const yaml = source.text.slice(frontmatter.yaml.start, frontmatter.yaml.end);
    const { fault } = parseYaml(yaml, { strict: true });
    if (!fault) return;
    const edits = quotingEdits(source.text, frontmatter);
    const faultAt = frontmatter.yaml.start + new Lines(yaml).startOf(fault.line + 1) + fault.column;
    // Without the client's repair, another value may be read otherwise.
    const keepsValues =
      edits && isDeepStrictEqual(readFrontmatter(applyEdits(source.text, edits)).data, frontmatter.data);
    report({
      at: edits?.[0]?.start ?? faultAt,
      message: `The frontmatter is not strict YAML (${fault.reason}). Claude Code reads it, but other tools do not.`,
      help: 'quote values that hold a colon or start with a sign, indent with spaces, and write each key once',
      fix: keepsValues ? { edits } : undefined,
    });
  },
};
