// What can be wrong with the pattern of a permission rule, in settings or in `allowed-tools`.
import { PATHS_CHECKED_AS, type PermissionRule } from '../claude/settings/permissions';
import type { Problem } from './rule';
import { quoted } from './wording';

export const FORM = 'write `Tool` or `Tool(pattern)`, such as `Bash(npm test *)`';

/** What a rule is judged beside. */
export interface Surroundings {
  /** Whether the rule allows, rather than denies or asks. */
  allows: boolean;
  /** Whether the same list has this rule too. */
  hasRule: (text: string) => boolean;
  /** Whether the project's root has this folder. */
  hasFolder: (name: string) => boolean;
}

/** Why the pattern is not of a form that its tool takes. */
export function malformedPattern({ tool, pattern }: PermissionRule): Problem | undefined {
  if (pattern === undefined) return undefined;
  if (tool === 'Bash' && pattern === ':*') return { message: 'no command comes before `:*`', help: FORM };
  if (/^(Read|Edit|Write)$/.test(tool) && pattern.endsWith(':*'))
    return { message: '`:*` is only for Bash prefixes', help: 'use a glob, such as `src/**`' };
  if (tool === 'WebSearch' && /[*?]/.test(pattern))
    return { message: 'WebSearch takes no wildcards', help: 'write `WebSearch`' };
  if (tool === 'WebFetch' && (pattern.includes('://') || !/^(domain|prompt):/.test(pattern)))
    return {
      message: 'WebFetch takes `domain:` and a host name, not a URL or a bare host',
      help: 'write `WebFetch(domain:example.com)`',
    };
  return undefined;
}

function commandFault(pattern: string, { allows }: Surroundings): Problem | undefined {
  // `command:*` is the prefix rule for the shell's own `command`.
  if (pattern.startsWith('command:') && pattern !== 'command:*')
    return { message: '`command:` is no part of the pattern', help: 'write the command alone' };
  if (pattern.startsWith('^'))
    return {
      message: 'it is a glob, not a regular expression',
      help: 'remove `^`, and write `*` for any text',
    };
  if (/[ :]\*, ?[\w.]/.test(pattern) && !/["']/.test(pattern))
    return {
      message: 'a comma does not part one pattern from the next',
      help: 'write a `Bash(…)` for each command',
    };
  const isStrayColon = /:\* | :\*$|^[\w -]+: \*$/.test(pattern);
  const mixesWildcards =
    pattern.endsWith(':*') && pattern.slice(0, -2).includes('*') && !/["'\\]/.test(pattern);
  if (isStrayColon || mixesWildcards)
    return {
      message: '`:*` works only at the very end, straight after a prefix with no other wildcard',
      help: 'use ` *` for each wildcard, without the colon',
    };
  if (allows && pattern.includes('*') && /&&|\|/.test(pattern) && !/["']/.test(pattern))
    return {
      message: 'each part of a compound command is matched by itself',
      help: 'write a rule for each command',
    };
  return undefined;
}

function pathFault({ tool, pattern = '' }: PermissionRule, { hasFolder }: Surroundings): Problem | undefined {
  const [, systemFolder] = /^\/(Users|home|etc|tmp|var|opt|usr|root|private|mnt)\//.exec(pattern) ?? [];
  if (systemFolder !== undefined && !hasFolder(systemFolder))
    return {
      message: 'a single leading slash is relative to the project, not an absolute path',
      help: `write ${quoted(`${tool}(/${pattern})`)}`,
    };
  if (/^\$\{?[A-Z]/.test(pattern))
    return {
      message: 'variables are not expanded',
      help: 'start the path with `~/` for home, or `/` for the project',
    };
  if (/\{[^{},]*,/.test(pattern))
    return { message: 'braces are not expanded', help: 'write a rule for each alternative' };
  return undefined;
}

function patternFault(rule: PermissionRule, around: Surroundings): Problem | undefined {
  const { tool, pattern } = rule;
  if (pattern === undefined) return undefined;
  const checkedAs = PATHS_CHECKED_AS.get(tool);
  if (checkedAs !== undefined && !/^\w+:/.test(pattern)) {
    const twin = `${checkedAs}(${pattern})`;
    const isCovered = [twin, checkedAs, `${checkedAs}(*)`, `${checkedAs}(**)`].some(around.hasRule);
    return {
      severity: isCovered ? 'info' : 'warning',
      message: `paths are checked only against \`${checkedAs}(…)\` rules`,
      help: isCovered ? 'remove it' : `write ${quoted(twin)}`,
    };
  }
  if (tool === 'Bash') return commandFault(pattern, around);
  if (tool === 'Read' || tool === 'Edit') return pathFault(rule, around);
  if (tool === 'WebFetch' && pattern.includes('/'))
    return { message: '`domain:` takes a host name without a path', help: 'remove the path' };
  return undefined;
}

/** Why a well-formed pattern does not match what its author meant. Beside a rule for the whole tool, nothing is lost. */
export function mismatchedPattern(rule: PermissionRule, around: Surroundings): Problem | undefined {
  const fault = patternFault(rule, around);
  const isCovered = [rule.tool, `${rule.tool}(*)`].some(around.hasRule);
  return fault && isCovered ? { ...fault, severity: 'info' } : fault;
}
