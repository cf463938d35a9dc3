import { isUsersFolder } from '../../../catalog/dotfiles';
import { parsePermissionRule, type PermissionRule } from '../../../claude/settings/permissions';
import type { Problem, Rule } from '../../rule';
import { permitting } from '../../json/samples';
import { quoted } from '../../wording';
import { inSettings, permissionRulesIn } from '../../json/settings-file';

/** What a rule lets Claude do, if that is far more than a task needs. */
function reachOf({ tool, pattern }: PermissionRule): Pick<Problem, 'message' | 'severity'> | undefined {
  if (tool === 'Read' || tool === 'Edit')
    return /^(\/|~)\/\*\*(\/\*)?$/.test(pattern ?? '')
      ? { message: `${tool.toLowerCase()} any file of yours, keys included` }
      : undefined;
  if (tool !== 'Bash' && tool !== 'PowerShell') return undefined;
  const prefix = pattern === undefined ? '' : /^([\w -]{0,20}?)[ :]?\*+$/.exec(pattern)?.[1];
  if (prefix === undefined) return undefined;
  if (/^(|sudo|eval|(ba|z)?sh( -c)?)$/.test(prefix)) return { message: 'run any command' };
  if (/^rm( -[rf]+)?$/.test(prefix)) return { message: 'delete any file' };
  // Many teams allow these knowingly.
  return /^(python3?|node|npx|curl|wget)$/.test(prefix)
    ? { message: 'run or fetch any code', severity: 'info' }
    : undefined;
}

export const permissionBroad: Rule = {
  id: 'permission-broad',
  severity: 'warning',
  summary:
    'An allow rule or an added directory lets Claude run any command, or reach any file, without asking.',
  example: () => ({ wrong: permitting('allow', 'Bash(*)'), right: permitting('allow', 'Bash(npm test *)') }),
  ...inSettings((root, { catalog, report }, { home, path }) => {
    // What one person allows on their own machine is their choice.
    const isPersonal = isUsersFolder(home, catalog.tree) || catalog.gitignore.ignores(path);
    for (const { node, list } of permissionRulesIn(root)) {
      const { text = '' } = node;
      const rule = list === 'allow' && !text.endsWith('()') && parsePermissionRule(text);
      const reach = rule && reachOf(rule);
      if (!reach) continue;
      report({
        severity: isPersonal ? 'info' : reach.severity,
        at: node.at,
        message: `The allow rule ${quoted(text)} is dangerously broad: Claude may ${reach.message} without a permission prompt.`,
        help: 'allow only what the work needs, such as `Bash(npm test *)`',
      });
    }
    for (const { at, text = '' } of root.get('permissions').get('additionalDirectories').items) {
      if (!/^(\/|~\/?)$/.test(text)) continue;
      report({
        at,
        message: `${quoted(text)} in \`additionalDirectories\` is dangerously broad: Claude may read any file of yours, keys included, without a permission prompt.`,
        help: 'list only the folders that the work needs',
      });
    }
  }),
};
