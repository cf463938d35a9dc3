import { HOOK_EVENTS, isToolEvent } from '../../../claude/hooks/events';
import { exactNamesIn, matchesAll } from '../../../claude/hooks/matchers';
import { RETIRED_TOOLS, TOOL_ALIASES, TOOLS } from '../../../claude/tools';
import type { DataNode } from '../../../platform/data-node';
import { nearest, spelledAlike } from '../../../platform/nearest';
import type { Problem, Rule } from '../../rule';
import { LINT, hookWith } from '../../json/samples';
import { listed, quoted } from '../../wording';
import { eachGroup } from '../../json/each-hook';
import { alternativesIn, compiled, reachesIntoArguments } from './matcher-pattern';

const USE_IF =
  "match the tool's name alone, and filter its arguments with `if` on the handler, such as `Bash(git push *)`";

function mcpNameProblem(name: string): Problem | undefined {
  if (/__.+__./.test(name.slice(0, 200))) return undefined;
  return {
    message: `The matcher ${quoted(name)} never matches: it is compared exactly with a whole tool name.`,
    help: `write ${quoted(`${name.replace(/__$/, '')}__.*`)} for all of the server's tools`,
  };
}

function nameProblem(name: string, names: string[], event: string, matcher: DataNode): Problem | undefined {
  const { subject = '', values = [...TOOLS, ...TOOL_ALIASES] } = HOOK_EVENTS.get(event) ?? {};
  const lead = `The matcher ${quoted(name)} never matches`;
  if (values.includes(name)) return undefined;
  if (isToolEvent(event) && name.startsWith('mcp__')) return mcpNameProblem(name);
  if (name.includes(' '))
    return {
      message: `${lead}: no ${subject} has a space.`,
      help: `separate names with \`|\`${isToolEvent(event) ? `, or ${USE_IF}` : ''}`,
    };
  const meant = RETIRED_TOOLS.get(name) ?? nearest(name, values);
  // Spare names for older clients and other tools do no harm beside one that works.
  const hasLiveName = names.some((other) => values.includes(other) || other.startsWith('mcp__'));
  if (hasLiveName && (meant === undefined || RETIRED_TOOLS.has(name) || names.includes(meant)))
    return undefined;
  if (meant !== undefined && spelledAlike(name, meant)) {
    const fix = matcher.replacedBy(names.map((other) => (other === name ? meant : other)).join('|'));
    return { message: `${lead}: names are case-sensitive.`, help: `write \`${meant}\``, fix };
  }
  const examples = isToolEvent(event) ? ['Bash', 'Edit', 'Write'] : values;
  return {
    severity: 'warning',
    message: `${lead}: \`${event}\` has no such ${subject}.`,
    help: `use a ${subject} such as ${listed(meant === undefined ? examples : [meant])}`,
  };
}

function patternProblem(pattern: string, event: string): Problem | undefined {
  const isValid = compiled(pattern) !== undefined;
  const branches = isToolEvent(event) ? alternativesIn(pattern) : [];
  const dead = branches.find(
    (branch) => (isValid || /^\w+\(.*\)$/.test(branch)) && reachesIntoArguments(branch),
  );
  if (dead !== undefined)
    return {
      message: `The matcher ${quoted(dead)} never matches: it is tested against the tool name only.`,
      help: USE_IF,
    };
  if (isValid) return undefined;
  return {
    message: `The matcher ${quoted(pattern)} is an invalid regular expression, so it never matches.`,
    help: `write a regex, not a glob: \`.*\` stands for any text${isToolEvent(event) ? '; filter files with `if` on the handler' : ''}`,
  };
}

function problemWith(matcher: DataNode, text: string, event: string): Problem | undefined {
  const { subject, values } = HOOK_EVENTS.get(event) ?? {};
  if (subject === undefined) {
    const message = `\`${event}\` does not support a matcher, so ${quoted(text)} is ignored and the hook fires every time.`;
    return { severity: 'warning', message, help: 'remove it, and filter in the script' };
  }
  if (event === 'FileChanged') {
    if (!text.includes('*')) return undefined;
    const message = `The matcher of \`FileChanged\` lists literal file names to watch, so the pattern ${quoted(text)} watches nothing.`;
    return { severity: 'warning', message, help: 'list the names, as in `.envrc|.env`' };
  }
  const names = exactNamesIn(text)?.slice(0, 100);
  if (!names) return patternProblem(text, event);
  if (!values && !isToolEvent(event)) return undefined;
  return names.map((name) => nameProblem(name, names, event, matcher)).find(Boolean);
}

export const hookMatcher: Rule = {
  id: 'hook-matcher',
  severity: 'error',
  summary: 'A matcher can never match, or stands on an event that ignores it.',
  fixable: true,
  example: () => ({
    wrong: hookWith(LINT, 'PreToolUse', 'Bash(git push *)'),
    right: hookWith(`${LINT}, "if": "Bash(git push *)"`, 'PreToolUse', 'Bash'),
  }),
  ...eachGroup(({ event, group }, { report }) => {
    const matcher = group.get('matcher');
    if (matcher.text === undefined || matchesAll(matcher.text)) return;
    const problem = problemWith(matcher, matcher.text, event);
    if (problem) report({ ...problem, at: matcher.at });
  }),
};
