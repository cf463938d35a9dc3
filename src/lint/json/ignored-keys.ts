import type { DataNode } from '../../platform/data-node';
import { nearest, spelledAlike } from '../../platform/nearest';
import type { Problem } from '../rule';
import { quoted } from '../wording';

/** Keys that guides teach and the client does not read, each with the help that gives the working form. */
export type Folklore = readonly [written: RegExp, help: string][];

/**
 * The keys of an object that do nothing. Our tables lag the client, so a key counts only if it is
 * folklore or close to a known one. Keys such as `_comment` are notes.
 */
export function ignoredKeys(
  object: DataNode,
  known: readonly string[],
  folklore: Folklore,
  where: string,
): Problem[] {
  return object.members.flatMap((member) => {
    const { key } = member;
    if (known.includes(key) || !/^[a-z]/i.test(key)) return [];
    const taught = folklore.find(([written]) => written.test(key))?.[1];
    const meant = taught === undefined ? nearest(key, known) : undefined;
    const help =
      taught ?? (meant && (object.has(meant) ? `merge it into \`${meant}\`` : `rename it to \`${meant}\``));
    if (help === undefined) return [];
    const isCertain = meant !== undefined && spelledAlike(key, meant) && !object.has(meant);
    const { value } = object.get(key);
    const isSoAnyway = (key === 'enabled' && value === true) || (key === 'disabled' && value === false);
    return {
      at: member.at,
      severity: isSoAnyway ? 'info' : undefined,
      message: `Claude Code ignores the unknown key ${quoted(key)} ${where}, so it has no effect.`,
      help,
      // A key that takes effect has its value checked too, and a wrong one can cost the whole file.
      unsafe: true,
      fix: isCertain ? member.renamedTo(meant) : undefined,
    };
  });
}
