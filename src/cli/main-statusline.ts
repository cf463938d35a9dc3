// Claude Code runs this after every message, so it has a bundle of its own and reads only notes and the transcript.
import { writeSync } from 'node:fs';
import { sessionPlace } from '../config/session-place';
import { progressIn } from '../drift/progress';
import { parseRecord } from '../platform/json-record';
import { isRecord } from '../platform/values';
import { droppedIn } from '../recall/session/dropped';
import { readRecord } from '../recall/session/record';
import { statusLine } from '../report/status-line';

/** @param input the session's JSON, as Claude Code sends it */
export function main(input: string): void {
  const { session_id: sessionId, transcript_path: transcript, workspace, cwd } = parseRecord(input) ?? {};
  const place = sessionPlace((isRecord(workspace) && workspace.project_dir) || cwd);
  const line = statusLine({
    dropped: droppedIn(transcript, place),
    recall: readRecord(sessionId).last,
    drift: progressIn(place.root),
  });
  writeSync(1, `${line}\n`);
}
