// Picks the bundle that answers an event. Most events need none, so this file stays tiny.
import { writeSync } from 'node:fs';
import { clientVersion, isClientBefore } from '../claude/version';
import { sessionPlace, type SessionPlace } from '../config/session-place';
import { asText } from './as-text';
import { hasOpenDriftRun } from './drift-gate';
import type { Handler, HookAnswer, HookEvent } from './event';
import { grant } from './grant/grant';
import { isHandover } from './handover-gate';
import { mayRecall } from './recall-gate';
import { savesPlainMarkdown } from './save-gate';
import { needsSurvey } from './shell/gate';
import { keepStatusLineStarter } from './statusline-starter';
import { hasLaunchedOurs } from './subagent-gate';

const OLDEST_CLIENT = '2.1.139';

/** The bundles to ask, until one answers. */
function bundlesFor(event: HookEvent, place: SessionPlace): string[] {
  const drift = (): string[] => (hasOpenDriftRun(place.root) ? ['hook-drift'] : []);
  if (isHandover(event)) return ['hook-handover'];
  switch (event.hook_event_name) {
    case 'SessionStart':
      return ['hook-shell'];
    case 'PreToolUse':
    case 'PostToolUse':
      if (event.tool_name === 'Agent') return hasLaunchedOurs(event) ? ['hook-subagent'] : [];
      if (event.tool_name === 'SubagentHandback') return drift();
      if (event.tool_name !== 'Write' && event.tool_name !== 'Edit') return [];
      return [savesPlainMarkdown(event) ? 'hook-save-markdown' : 'hook-save'];
    case 'UserPromptExpansion':
      return ['match', 'why'].flatMap((name) =>
        event.command_name === `fingerpost:${name}` ? `hook-${name}` : [],
      );
    case 'Stop':
      return needsSurvey(event, place) ? [...drift(), 'hook-shell'] : drift();
    case 'SubagentStop':
      return drift();
    case 'UserPromptSubmit':
      return mayRecall(place) ? ['hook-recall'] : [];
    default:
      return [];
  }
}

const tooOld = (): string =>
  `fingerpost needs Claude Code ${OLDEST_CLIENT} or later, and this is ${clientVersion() ?? 'older'}. Run \`claude update\`.`;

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
  if (event.hook_event_name === 'SessionStart') {
    keepStatusLineStarter();
    if (isClientBefore(OLDEST_CLIENT)) notices.push(tooOld());
  }
  let answer: HookAnswer | undefined = grant(event, place);
  try {
    for (const bundle of bundlesFor(event, place)) answer ??= await load(bundle).answer(event, place);
  } finally {
    print(answer, notices);
  }
}
