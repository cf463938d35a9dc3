// How the client reads a matcher: as everything, as a list of exact names, or as a regular expression.

export const matchesAll = (matcher: string): boolean => /^(|\*|\^?\.[*+]\$?)$/.test(matcher);

/** The names that a matcher lists, as `a|b`, `a, b` or `^(a|b)$`; undefined for any other regular expression. */
export function exactNamesIn(matcher: string): string[] | undefined {
  const [, one, several] = /^\^(?:(\w+)|\((?:\?:)?([\w|]+)\))\$$/.exec(matcher) ?? [];
  const list = one ?? several ?? matcher;
  if (!/^[\w ,|-]*$/.test(list)) return undefined;
  return list
    .split(/[|,]/)
    .map((name) => name.trim())
    .filter(Boolean);
}
