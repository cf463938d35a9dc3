import { isToolEvent } from '../../../claude/hooks/events';
import { exactNamesIn } from '../../../claude/hooks/matchers';
import { parsePermissionRule } from '../../../claude/settings/permissions';
import { TOOLS } from '../../../claude/tools';
import type { DataNode } from '../../../platform/data-node';
import { nearest, spelledAlike } from '../../../platform/nearest';
import type { Problem, Rule } from '../../rule';
import { LINT, hookWith } from '../../json/samples';
import { quoted } from '../../wording';
import { eachHook } from '../../json/each-hook';
import type { Hook } from '../../../catalog/declared/hooks';

const ONE_EACH = 'write a separate handler for each';

/** Tools that a matcher also reaches under another name. */
const ALIASES = new Map([
  ['Agent', 'Task'],
  ['Task', 'Agent'],
  ['Bash', 'Monitor'],
]);

const namesMatchedBy = (group: DataNode): string[] => exactNamesIn(group.get('matcher').text ?? '') ?? [];

function unknownToolFault(tool: string): Problem {
  const meant = nearest(tool, TOOLS);
  const isRespelt = meant !== undefined && spelledAlike(tool, meant);
  return {
    severity: isRespelt ? 'error' : 'warning',
    message: isRespelt ? 'tool names are case-sensitive' : `no tool is called ${quoted(tool)}`,
    help: `name a tool, such as \`${meant ?? 'Bash'}\``,
  };
}

/** The message goes on from "never matches". */
function faultOf(condition: string, { event, group }: Hook): Problem | undefined {
  if (!isToolEvent(event))
    return {
      message: `\`if\` works only on tool events, and \`${event}\` is not one`,
      help: 'remove `if`, and filter in the script',
    };
  const rule = parsePermissionRule(condition);
  if (/\) ?(\|\|?|&&|,|or|and) ?[A-Z]\w*(\(|$)/.test(condition) || /[|,]/.test(rule?.tool ?? ''))
    return { message: '`if` holds a single permission rule, and cannot combine several', help: ONE_EACH };
  if (!rule || !/^(mcp__.*|[\w-]+)$/.test(rule.tool))
    return {
      message: 'it is not a permission rule',
      help: 'use the syntax `Tool(pattern)`, such as `Bash(git push *)`',
    };
  const { tool, pattern = '' } = rule;
  if (tool.startsWith('mcp__')) return undefined;
  if (!TOOLS.has(tool)) return unknownToolFault(tool);
  const hasAlternatives = pattern.includes('|') || (pattern.includes('{') && pattern.includes(','));
  if (/^(Read|Edit|Write)$/.test(tool) && hasAlternatives)
    return { message: 'a file pattern has no braces or `|` for alternatives', help: ONE_EACH };
  const names = namesMatchedBy(group);
  const isOtherTool = (name: string): boolean =>
    TOOLS.has(name) && name !== tool && name !== ALIASES.get(tool);
  if (names.length === 0 || !names.every(isOtherTool)) return undefined;
  return {
    message: `the group's matcher does not let \`${tool}\` through`,
    help: 'name the same tool in both',
  };
}

/** In a permission rule `Edit` covers Write, but here it does not. A group is reported on its first handler. */
function missedWrite({ group, handler }: Hook): Problem | undefined {
  const names = namesMatchedBy(group);
  if (handler.key !== '0' || !names.includes('Edit') || !names.includes('Write')) return undefined;
  if (!group.get('hooks').items.every((each) => each.get('if').text?.startsWith('Edit('))) return undefined;
  return {
    severity: 'warning',
    message: "the Write tool, although the group's matcher names it",
    help: 'add a second handler whose `if` is `Write(…)`',
  };
}

export const hookIf: Rule = {
  id: 'hook-if',
  severity: 'error',
  summary: "A handler's `if` can never match, or misses a tool that its matcher names.",
  example: () => ({
    wrong: hookWith(`${LINT}, "if": "Edit(*.{ts,tsx})"`, 'PostToolUse'),
    right: hookWith(`${LINT}, "if": "Edit(*.ts)"`, 'PostToolUse'),
  }),
  ...eachHook((hook, { report }) => {
    const node = hook.handler.get('if');
    if (!node.text) return;
    const lead = `The \`if\` condition ${quoted(node.text)} never matches`;
    const fault = faultOf(node.text, hook);
    const gap = fault ? undefined : missedWrite(hook);
    if (fault) report({ ...fault, at: node.at, message: `${lead}: ${fault.message}.` });
    if (gap) report({ ...gap, at: node.at, message: `${lead} ${gap.message}.` });
  }),
};
