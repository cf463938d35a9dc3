import {
  allowsCommand,
  parsePermissionRule,
  type PermissionRule,
} from '../../../claude/settings/permissions';
import type { Rule } from '../../rule';
import { settingsWith } from '../../json/samples';
import { quoted } from '../../wording';
import { inSettings, permissionRulesIn } from '../../json/settings-file';

/** Keeps a huge file quick. A thousand allow rules are still compared with five hundred others. */
const MAX_COMPARISONS = 500_000;

function covers(wide: PermissionRule, narrow: PermissionRule): boolean {
  if (wide.tool !== narrow.tool) return false;
  if (wide.pattern === undefined || wide.pattern === narrow.pattern) return true;
  return narrow.pattern !== undefined && allowsCommand(wide, narrow.pattern.replace(/:\*$/, ' *'));
}

const rules = (denied: string): string =>
  `"permissions": { "allow": ["Bash(git log *)"], "deny": ["${denied}"] }`;

export const permissionShadowed: Rule = {
  id: 'permission-shadowed',
  severity: 'warning',
  summary: 'An allow rule has no effect, because a deny or ask rule covers all that it does.',
  example: () => ({
    wrong: settingsWith(rules('Bash(git *)')),
    right: settingsWith(rules('Bash(git push *)')),
  }),
  ...inSettings((root, { report }) => {
    const parsed = permissionRulesIn(root).flatMap(({ node, list }) => {
      const rule = parsePermissionRule(node.text ?? '');
      return rule ? { node, list, rule } : [];
    });
    const allowed = parsed.filter(({ list }) => list === 'allow');
    const rivals = parsed.filter(({ list }) => list !== 'allow').slice(0, MAX_COMPARISONS / allowed.length);
    for (const { node, rule } of allowed) {
      const rival = rivals.find((other) => covers(other.rule, rule));
      if (!rival) continue;
      report({
        at: node.at,
        message: `The allow rule ${quoted(node.text ?? '')} has no effect: ${quoted(rival.node.text ?? '')} in \`${rival.list}\` covers it and takes precedence.`,
        help: `narrow the ${rival.list} rule, or remove this one`,
      });
    }
  }),
};
