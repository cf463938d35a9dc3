// How Claude Code reads `paths` in a rule or a skill: parted at commas, braces expanded, then as in .gitignore.
import { ignore } from '../platform/on-demand';

/** Past this many patterns the client stops expanding, and the braces then match nothing. */
export const MAX_BRACE_EXPANSIONS = 1000;

function splitAtCommas(text: string): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: sign, index } of text.matchAll(/[{},]/g)) {
    if (sign !== ',') depth += sign === '{' ? 1 : -1;
    else if (depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** The patterns in a `paths` value, before their braces are expanded. With none, the file applies everywhere. */
export function patternsIn(paths: unknown): string[] {
  if (Array.isArray(paths)) return paths.flatMap(patternsIn);
  return typeof paths === 'string' ? splitAtCommas(paths) : [];
}

/** How many patterns the braces stand for. They are counted, not expanded, so any number is quick. */
export function expansionsOf(pattern: string): number {
  const outer: { done: number; current: number }[] = [];
  let group = { done: 0, current: 1 };
  for (const [sign] of pattern.matchAll(/[{},]/g)) {
    if (sign === '{') {
      outer.push(group);
      group = { done: 0, current: 1 };
    } else if (sign === ',') {
      group = { done: group.done + group.current, current: 1 };
    } else {
      const parent = outer.pop();
      if (parent) group = { ...parent, current: parent.current * (group.done + group.current) };
    }
  }
  return group.current;
}

/** Patterns that match every file are as good as none. */
export const limitsByPath = (paths: unknown): boolean =>
  patternsIn(paths).some((pattern) => !/^(\*\*)?(\/\*\*)?$/.test(pattern));

function expanded(pattern: string): string[] {
  const [, before = '', choices, after = ''] = /^(.*)\{([^{}]*)\}(.*)$/.exec(pattern) ?? [];
  return choices === undefined
    ? [pattern]
    : choices.split(',').flatMap((choice) => expanded(before + choice + after));
}

/** Whether a `paths` value covers a file, given by its path from the folder that holds `.claude`. */
export function matcherOf(paths: unknown): (path: string) => boolean {
  const patterns = patternsIn(paths).filter((pattern) => expansionsOf(pattern) <= MAX_BRACE_EXPANSIONS);
  const matcher = ignore()({ allowRelativePaths: true }).add(patterns.flatMap(expanded));
  return (path) => matcher.ignores(path);
}
