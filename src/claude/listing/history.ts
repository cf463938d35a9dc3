// Claude Code's own count of the skills that were used, which decides who keeps a description.
import { isRecord } from '../../platform/values';
import { readClientJson, userStateFile } from '../settings/user-setup';

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

/** Each used skill's count, halved for every week since its last use, down to a tenth. */
export function usePriorities(now = Date.now()): Map<string, number> {
  const { skillUsage } = readClientJson(userStateFile());
  const priorities = new Map<string, number>();
  for (const [id, use] of Object.entries(isRecord(skillUsage) ? skillUsage : {})) {
    if (!isRecord(use)) continue;
    const weeks = (now - Number(use.lastUsedAt)) / WEEK_MS;
    const priority = Number(use.usageCount) * Math.max(0.5 ** weeks, 0.1);
    if (priority > 0) priorities.set(id, priority);
  }
  return priorities;
}
