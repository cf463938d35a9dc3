import { parsePermissionRule, type PermissionRule } from '../../../claude/settings/permissions';
import { TOOLS } from '../../../claude/tools';
import { spelledAlike } from '../../../platform/nearest';
import { FORM, malformedPattern } from '../../permission-patterns';
import type { Problem, Rule } from '../../rule';
import { permitting } from '../../json/samples';
import { quoted, sortOf } from '../../wording';
import { inSettings, permissionRulesIn, type ListedRule } from '../../json/settings-file';

function nameFault(tool: string, { node, list }: ListedRule): Problem | undefined {
  if (list === 'allow' && tool.includes('*') && !/^mcp__[^*]+__/.test(tool))
    return {
      message: 'an allow rule may have a wildcard in the tool name only after `mcp__<server>__`',
      help: 'name each tool or server',
    };
  if (!/^[a-z]/.test(tool) || tool.includes('_')) return undefined;
  const meant = [...TOOLS].find((known) => spelledAlike(known, tool));
  if (meant === undefined) return { message: 'it does not start with the name of a tool', help: FORM };
  return {
    message: 'tool names are case-sensitive',
    help: `spell the tool \`${meant}\``,
    fix: node.replacedBy(node.text?.replace(tool, meant)),
    // It would grant what has so far been asked about.
    unsafe: list === 'allow',
  };
}

function mcpFault({ tool, pattern = '' }: PermissionRule, { node, list }: ListedRule): Problem | undefined {
  const isParameter = list !== 'allow' && tool.split('__').length > 2 && pattern.includes(':');
  if (tool === node.text || isParameter) return undefined;
  return { message: 'an MCP rule takes no pattern in parentheses', help: `write ${quoted(tool)}` };
}

/** Why the client skips a rule. */
export function malformation(listed: ListedRule): Problem | undefined {
  const { text, value } = listed.node;
  if (text === undefined) return { message: `it is ${sortOf(value)}, not a string`, help: FORM };
  if (text === '') return { message: 'it is empty', help: FORM };
  const rule = parsePermissionRule(text);
  if (!rule) return { message: 'it does not end at the closing parenthesis of a pattern', help: FORM };
  if (text === `${rule.tool}()`)
    return { message: 'its parentheses are empty', help: 'give a pattern, or remove them' };
  return (
    nameFault(rule.tool, listed) ??
    (rule.tool.startsWith('mcp__') ? mcpFault(rule, listed) : malformedPattern(rule))
  );
}

export const permissionMalformed: Rule = {
  id: 'permission-malformed',
  severity: 'error',
  summary: 'A permission rule has invalid syntax, so Claude Code skips it.',
  fixable: true,
  example: () => ({
    wrong: permitting('allow', 'WebFetch(https://example.com)'),
    right: permitting('allow', 'WebFetch(domain:example.com)'),
  }),
  ...inSettings((root, { report }) => {
    for (const rule of permissionRulesIn(root)) {
      const fault = malformation(rule);
      if (!fault) continue;
      const name = rule.node.text ? ` ${quoted(rule.node.text)}` : '';
      report({
        ...fault,
        at: rule.node.at,
        message: `The permission rule${name} in \`${rule.list}\` is malformed and is skipped: ${fault.message}.`,
      });
    }
  }),
};
