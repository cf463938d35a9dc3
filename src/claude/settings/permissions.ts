// Permission rules, as settings, `allowed-tools` and a hook's `if` write them: `Tool` or `Tool(pattern)`.

export interface PermissionRule {
  tool: string;
  /** Undefined if the rule covers every use of the tool, as `Bash` and `Bash(*)` do. */
  pattern?: string;
}

/** The paths of these tools are checked against Edit and Read rules alone. */
export const PATHS_CHECKED_AS: ReadonlyMap<string, string> = new Map([
  ['Write', 'Edit'],
  ['MultiEdit', 'Edit'],
  ['NotebookEdit', 'Edit'],
  ['Glob', 'Read'],
  ['Grep', 'Read'],
]);

/** Undefined if the text is not of the form `Tool` or `Tool(pattern)`. */
export function parsePermissionRule(text: string): PermissionRule | undefined {
  const [, tool, pattern] = /^([^()]+)(?:\(([^]*)\))?$/.exec(text) ?? [];
  if (tool === undefined) return undefined;
  return pattern === undefined || pattern === '' || pattern === '*'
    ? { tool }
    : { tool, pattern: pattern.replace(/\\([()])/g, '$1') };
}

/** Whether `text` is `pattern` with any characters in place of each `*`. */
function matchesWildcards(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split(/(?<!\\)\*/).map((part) => part.replaceAll('\\*', '*'));
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, at);
    if (found === -1) return false;
    at = found + part.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}

const singleSpaced = (text: string): string => text.trim().replace(/[ \t]+/g, ' ');

/**
 * Whether a rule allows one simple command. The client splits a compound command at `&&`, `|` and
 * the like, and needs a rule for each part.
 */
export function allowsCommand({ tool, pattern }: PermissionRule, command: string): boolean {
  if (tool !== 'Bash') return false;
  if (pattern === undefined) return true;
  const [wanted, given] = [singleSpaced(pattern), singleSpaced(command)];
  if (wanted.endsWith(':*')) return `${given} `.startsWith(`${wanted.slice(0, -2)} `);
  // `git log *` also covers a bare `git log`.
  return matchesWildcards(wanted, given) || wanted === `${given} *`;
}
