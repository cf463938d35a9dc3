// The latest sessions that started in a folder.
import { basename } from 'node:path';
import { sessionFilesFor } from '../../claude/transcripts/files';
import { readSessionRecord, type SessionRecord } from '../../claude/transcripts/session-record';
import { realPathOf } from '../../platform/paths';

export interface RecentSession extends SessionRecord {
  /** It is the session from which we were called. */
  isCurrent: boolean;
}

/** Some transcripts record nothing, as when a session ended before its first prompt. */
const MOST_TRIED = 12;

/** The caller's own session first, then the newest. Each is read only when it is asked for. */
export function* recentSessions(
  folder: string,
  callerId = process.env.CLAUDE_CODE_SESSION_ID,
): Generator<RecentSession> {
  const isCurrent = (file: string): boolean => basename(file, '.jsonl') === callerId;
  const files = sessionFilesFor(folder).sort((a, b) => Number(isCurrent(b)) - Number(isCurrent(a)));
  for (const file of files.slice(0, MOST_TRIED)) {
    let record: SessionRecord;
    try {
      record = readSessionRecord(file);
    } catch {
      continue;
    }
    // `/a/b/c` and `/a/b-c` share a folder of transcripts.
    const isHere = record.cwd === undefined || realPathOf(record.cwd) === folder;
    const saysAnything =
      record.model ??
      record.skills ??
      record.agents ??
      record.servers ??
      record.instructions ??
      record.hooks[0] ??
      record.typed[0];
    if (isHere && saysAnything) yield { ...record, isCurrent: isCurrent(file) };
  }
}
