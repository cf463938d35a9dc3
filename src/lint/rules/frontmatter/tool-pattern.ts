import { parsePermissionRule, type PermissionRule } from '../../../claude/settings/permissions';
import { toolsIn } from '../../../claude/tools';
import { valueAt } from '../../markdown/fields';
import { isSkillOrCommand } from '../../markdown/kinds';
import { skillSaying } from '../../markdown/samples';
import { malformedPattern, mismatchedPattern, type Surroundings } from '../../permission-patterns';
import type { Problem, Rule } from '../../rule';
import { quoted } from '../../wording';

const KEY = 'allowed-tools';

/** Keeps a huge list quick. */
const MAX_ITEMS = 200;

function faultOf(rule: PermissionRule, around: Surroundings): Problem | undefined {
  const { tool, pattern = '' } = rule;
  // Unlike settings, this key has Claude Code's own variables expanded.
  if (/^(Read|Edit)$/.test(tool) && pattern.startsWith('${CLAUDE_'))
    return {
      message: 'the variable gives a single leading slash, which is not an absolute path here',
      help: `write ${quoted(`${tool}(/${pattern})`)}`,
    };
  return malformedPattern(rule) ?? mismatchedPattern(rule, around);
}

export const toolPattern: Rule = {
  id: 'tool-pattern',
  severity: 'warning',
  summary:
    'A pattern in `allowed-tools` does not match what its author meant, so the permission is not given.',
  example: () => ({
    wrong: skillSaying('List the merged work.', 'allowed-tools: Bash(git:* log)'),
    right: skillSaying('List the merged work.', 'allowed-tools: Bash(git log *)'),
  }),
  markdown(entry, { catalog, report }) {
    if (!isSkillOrCommand(entry)) return;
    const items = new Set(toolsIn(entry.frontmatter.data[KEY]).slice(0, MAX_ITEMS));
    const around: Surroundings = {
      allows: true,
      hasRule: (text) => items.has(text),
      hasFolder: catalog.tree.exists,
    };
    for (const item of items) {
      const rule = parsePermissionRule(item);
      const fault = rule && faultOf(rule, around);
      if (!fault) continue;
      report({
        ...fault,
        at: valueAt(entry, KEY, item),
        message: `${quoted(item)} in \`${KEY}\` never matches as meant: ${fault.message}.`,
      });
    }
  },
};
