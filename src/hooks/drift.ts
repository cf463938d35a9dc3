// While a /drift run is open: takes subagents' answers, and keeps Claude from stopping between two batches.
import { textOf } from '../claude/loading';
import { subagentReportOf } from '../claude/subagent-report';
import type { SessionPlace } from '../config/session-place';
import { collectAnswer } from '../drift/session/collect';
import { noteStop, takeEndedBatch } from '../drift/session/launches';
import { isNewerRun, readRun } from '../drift/session/open-run';
import { Failure } from '../platform/failure';
import { oneLine } from '../platform/text';
import { hasOpenDriftRun } from './drift-gate';
import type { HookAnswer, HookEvent } from './event';

const GO_ON =
  "/drift's subagents have ended, and no further notice will come. Unless the user has called it off, go on with `fingerpost drift session next`.";

async function takeAnswer(event: HookEvent, root: string): Promise<void> {
  await collectAnswer(root, textOf(event.agent_type), subagentReportOf(event));
  if (event.hook_event_name === 'SubagentStop' && hasOpenDriftRun(root))
    noteStop(root, textOf(event.agent_id));
}

export async function answer(event: HookEvent, { root }: SessionPlace): Promise<HookAnswer | undefined> {
  try {
    if (isNewerRun(root)) return undefined;
    if (event.hook_event_name !== 'Stop') await takeAnswer(event, root);
    else if (readRun(root) && takeEndedBatch(root, textOf(event.transcript_path)))
      return { hookSpecificOutput: { hookEventName: 'Stop', additionalContext: GO_ON } };
    return undefined;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { systemMessage: `fingerpost: ${oneLine(error.message)}` };
  }
}
