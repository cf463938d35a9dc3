// Answers UserPromptSubmit with the entries that the user's recall settings ask for.
import { Catalog } from '../catalog/catalog';
import type { SessionPlace } from '../config/session-place';
import { Failure } from '../platform/failure';
import { childProcess } from '../platform/on-demand';
import { oneLine } from '../platform/text';
import { recall } from '../recall/recall';
import { renewSurvey } from '../recall/sources/survey';
import type { HookAnswer, HookEvent } from './event';

/** A slash command has already chosen what to run, and a task's notification is not a request. */
const NOT_A_REQUEST = /^(\/[^\s/]+(\s|$)|<task-notification|$)/;

/** Starts this hook again, detached, to survey the project and nothing else. */
function renewInBackground({ sessionFolder }: SessionPlace): void {
  const child = childProcess().spawn(process.execPath, process.argv.slice(1), {
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // If it fails, a later prompt tries again.
  for (const part of [child, child.stdin]) part.on('error', () => undefined);
  child.stdin.end(JSON.stringify({ hook_event_name: 'UserPromptSubmit', cwd: sessionFolder, survey: true }));
  child.unref();
}

export async function answer(event: HookEvent, place: SessionPlace): Promise<HookAnswer | undefined> {
  const { prompt, cwd, session_id: sessionId, transcript_path: transcript } = event;
  if (event.survey === true) renewSurvey(new Catalog(place));
  if (typeof prompt !== 'string' || NOT_A_REQUEST.test(prompt.trim())) return undefined;
  try {
    const occasion = {
      prompt,
      cwd: typeof cwd === 'string' ? cwd : place.sessionFolder,
      sessionId,
      transcript,
    };
    const { context, notices, isSurveyDue } = await recall(occasion, place);
    if (isSurveyDue) renewInBackground(place);
    if (context === undefined && notices.length === 0) return undefined;
    return {
      systemMessage: notices.map((notice) => `fingerpost: ${notice}`).join('\n') || undefined,
      ...(context && {
        hookSpecificOutput: { hookEventName: 'UserPromptSubmit', additionalContext: context },
      }),
    };
  } catch (error) {
    // Broken settings must not turn recall off unnoticed.
    if (!(error instanceof Failure)) throw error;
    return { systemMessage: `fingerpost recalled nothing: ${oneLine(error.message, 400)}` };
  }
}
