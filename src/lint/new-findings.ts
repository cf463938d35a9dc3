// Tells findings that were there before from new ones, for the baseline and for the on-save hook.
import { groupBy } from '../platform/values';
import type { Finding } from './finding';

export type KnownFinding = Pick<Finding, 'rule' | 'path' | 'message' | 'excerpt'>;

/** A count in a message, such as a file's length, changes while the cause stays. Quoted text is kept. */
const withoutCounts = (message: string): string => message.replace(/(`[^`]*`)|\b\d[\d,]*\b/g, '$1');

/**
 * Neither way of matching uses line numbers. The second, by the text of the line, also holds
 * when a release rewords a message.
 */
const IDENTITIES: ((finding: KnownFinding) => string)[] = [
  ({ rule, path, message }) => `${rule}\n${path}\n${withoutCounts(message)}`,
  ({ rule, path, excerpt }) => `${rule}\n${path}\n${excerpt.trim()}`,
];

/** The findings that `known` does not account for. Each known finding excuses one. */
export function newFindings(findings: Finding[], known: KnownFinding[]): Finding[] {
  let [fresh, unused] = [findings, known];
  for (const identityOf of IDENTITIES) {
    const groups = groupBy(unused, identityOf);
    fresh = fresh.filter((finding) => groups.get(identityOf(finding))?.pop() === undefined);
    unused = [...groups.values()].flat();
  }
  return fresh;
}
