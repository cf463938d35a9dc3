// Answers `/why`. The name comes as JSON, so no shell ever sees it.
import { Catalog } from '../catalog/catalog';
import type { SessionPlace } from '../config/session-place';
import { createStyle } from '../report/style';
import { whyText } from '../report/why/text';
import { why } from '../why/why';
import type { HookAnswer, HookEvent } from './event';

/** The client passes on 10,000 characters, and escaping adds some. */
const MAX_CHARS = 8500;

const unquoted = (text = ''): string | undefined => text.trim().replace(/^(["'])(.*)\1$/s, '$2') || undefined;

export function answer({ command_args: typed, session_id: id }: HookEvent, place: SessionPlace): HookAnswer {
  const [name, request] = (typeof typed === 'string' ? typed : '')
    .split(/(?:^|\s)--for(?:[\s=]|$)/)
    .map((part) => unquoted(part));
  const options = { name, request, sessionId: typeof id === 'string' ? id : undefined };
  const text = whyText(why(new Catalog({ ...place, scope: 'all' }), options), createStyle(false));
  const cut = `${text.slice(0, text.lastIndexOf('\n', MAX_CHARS))}\n\nThere is more: \`fingerpost why\` prints all of it.`;
  const additionalContext = `fingerpost why:\n${text.length > MAX_CHARS ? cut : text}`;
  return { hookSpecificOutput: { hookEventName: 'UserPromptExpansion', additionalContext } };
}
