import { folderOf, joinPath } from '../../../claude/layout';
import { parsePermissionRule } from '../../../claude/settings/permissions';
import { RETIRED_TOOLS, TOOL_ALIASES, TOOLS } from '../../../claude/tools';
import { nearest } from '../../../platform/nearest';
import { mismatchedPattern } from '../../permission-patterns';
import type { Problem, Rule } from '../../rule';
import { permitting } from '../../json/samples';
import { quoted } from '../../wording';
import { malformation } from './permission-malformed';
import { inSettings, permissionRulesIn, type ListedRule } from '../../json/settings-file';

function toolFault(tool: string, list: ListedRule['list']): Problem | undefined {
  if (tool.startsWith('mcp__'))
    return tool.includes('.*')
      ? { message: 'it is a glob, not a regular expression', help: 'write `*` for `.*`' }
      : undefined;
  const isGlobOrForeign = /^[\w-]*[*_][\w*-]*$/.test(tool.slice(0, 100));
  if (TOOLS.has(tool) || TOOL_ALIASES.includes(tool) || isGlobOrForeign) return undefined;
  const message = `no tool is called ${quoted(tool)}`;
  if (!/^\w+$/.test(tool))
    return {
      message,
      help: 'write one rule to a string, as `Tool` or `Tool(pattern)` with no space between',
    };
  const meant = nearest(tool, TOOLS);
  // A spare name for an older or a newer client is harmless.
  const isSpare = RETIRED_TOOLS.has(tool) || (meant === undefined && list === 'allow');
  return {
    message,
    severity: isSpare ? 'info' : 'warning',
    help: meant ? `write \`${meant}\`` : 'name a current tool, or remove the rule',
  };
}

export const permissionNeverMatches: Rule = {
  id: 'permission-never-matches',
  severity: 'warning',
  summary: 'A permission rule is accepted, but does not match what its author meant.',
  example: () => ({ wrong: permitting('deny', 'Write(.env)'), right: permitting('deny', 'Edit(.env)') }),
  ...inSettings((root, { catalog, report }, { path }) => {
    const rules = permissionRulesIn(root).filter((rule) => !malformation(rule));
    const written = new Set(rules.map(({ list, node }) => `${list} ${node.text ?? ''}`));
    const hasFolder = (name: string): boolean =>
      catalog.tree.exists(joinPath(folderOf(folderOf(path)), name));
    for (const { node, list } of rules) {
      const { text = '' } = node;
      const rule = parsePermissionRule(text);
      // JSON has no comments, so people write them as items.
      if (!rule || /^(\/\/|#)/.test(text)) continue;
      const hasRule = (other: string): boolean => written.has(`${list} ${other}`);
      const fault =
        mismatchedPattern(rule, { allows: list === 'allow', hasFolder, hasRule }) ??
        toolFault(rule.tool, list);
      if (!fault) continue;
      report({
        ...fault,
        at: node.at,
        message: `The permission rule ${quoted(text)} in \`${list}\` never matches as meant: ${fault.message}.`,
      });
    }
  }),
};
