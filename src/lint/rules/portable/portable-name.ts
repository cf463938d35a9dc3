import { folderOf, nameOf } from '../../../claude/layout';
import { characterCount, valueAt } from '../../markdown/fields';
import { isWhole } from '../../markdown/consequences';
import type { Rule } from '../../rule';
import { skillWith } from '../../markdown/samples';
import { quoted } from '../../wording';

const MAX_LENGTH = 64;

/** @param folder empty for a skill at the root, whose folder is whatever a clone is called */
function faultOf(name: unknown, folder: string): string | undefined {
  if ((name ?? '') === '') return 'is missing';
  if (typeof name !== 'string') return 'is not a string';
  const normal = name.normalize('NFKC');
  if (characterCount(normal) > MAX_LENGTH) return `is over ${MAX_LENGTH} characters`;
  if (!/^[\p{L}\p{N}]+(-[\p{L}\p{N}]+)*$/u.test(normal) || normal !== normal.toLowerCase()) {
    return `${quoted(name)} is not lower-case letters and digits with single hyphens between them`;
  }
  return folder === '' || normal === folder.normalize('NFKC')
    ? undefined
    : `${quoted(name)} does not match its folder, ${quoted(folder)}`;
}

export const portableName: Rule = {
  id: 'portable-name',
  severity: 'error',
  summary:
    "A skill's `name` is missing, is not lower-case words joined by hyphens, or differs from its folder's.",
  optIn: 'portable',
  example: () => ({ wrong: skillWith('name: notes'), right: skillWith('name: release-notes') }),
  markdown(entry, { report }) {
    if (entry.kind !== 'skill' || !isWhole(entry)) return;
    const fault = faultOf(entry.frontmatter.data.name, nameOf(folderOf(entry.path)));
    if (fault === undefined) return;
    report({
      at: valueAt(entry, 'name'),
      message: `The \`name\` ${fault}, which the Agent Skills specification does not allow.`,
      help: 'give the skill and its folder one name, such as `release-notes`',
    });
  },
};
