// Picks the bundle that answers an event. Most events need none, so this file stays tiny.
import { writeSync } from 'node:fs';
import { clientVersion, isClientBefore } from '../claude/version';
import { sessionPlace, type SessionPlace } from '../config/session-place';
import { asText } from './as-text';
import { hasOpenDriftRun } from './drift-gate';
import type { Handler, HookAnswer, HookEvent } from './event';
import { grant } from './grant/grant';
import { mayRecall } from './recall-gate';
import { keepStatusLineStarter } from './statusline-starter';
import { hasLaunchedOurs } from './subagent-gate';

const OLDEST_CLIENT = '2.1.139';

function bundleFor(event: HookEvent, place: SessionPlace): string | undefined {
  switch (event.hook_event_name) {
    case 'PreToolUse':
    case 'PostToolUse':
      if (event.tool_name === 'Agent') return hasLaunchedOurs(event) ? 'hook-subagent' : undefined;
      if (event.tool_name === 'SubagentHandback')
        return hasOpenDriftRun(place.root) ? 'hook-drift' : undefined;
      return event.tool_name === 'Write' || event.tool_name === 'Edit' ? 'hook-save' : undefined;
    case 'UserPromptExpansion':
      return event.command_name === 'fingerpost:match' ? 'hook-match' : undefined;
    case 'Stop':
    case 'SubagentStop':
      return hasOpenDriftRun(place.root) ? 'hook-drift' : undefined;
    case 'UserPromptSubmit':
      return mayRecall(place) ? 'hook-recall' : undefined;
    default:
      return undefined;
  }
}

function noticesAtStart(): string[] {
  if (!isClientBefore(OLDEST_CLIENT)) return [];
  return [
    `fingerpost needs Claude Code ${OLDEST_CLIENT} or later, and this is ${clientVersion() ?? 'older'}. Run \`claude update\`.`,
  ];
}

/** Opening process.stdout costs milliseconds, and an answer is small enough for one write. */
function print(answer: HookAnswer | undefined, notices: string[]): void {
  const systemMessage = [...notices, answer?.systemMessage ?? []].flat().join('\n') || undefined;
  if (answer || systemMessage) writeSync(1, `${JSON.stringify(asText({ ...answer, systemMessage }))}\n`);
}

/** @param notices what the launcher has to tell the user */
export async function main(
  event: HookEvent,
  load: (bundle: string) => Handler,
  notices: string[],
): Promise<void> {
  // A client that fingerpost started must not start fingerpost again.
  if (process.env.FINGERPOST_NESTED) return;
  const place = sessionPlace(event.cwd);
  const bundle = bundleFor(event, place);
  const answer =
    grant(event, place) ?? (bundle === undefined ? undefined : await load(bundle).answer(event, place));
  if (event.hook_event_name === 'SessionStart') keepStatusLineStarter();
  print(answer, event.hook_event_name === 'SessionStart' ? [...notices, ...noticesAtStart()] : notices);
}
