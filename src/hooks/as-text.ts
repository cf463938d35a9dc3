// An answer quotes descriptions, paths and lines from a repository, and the client pastes it between tags of its own.
import { printable } from '../platform/text';
import type { HookAnswer } from './event';

/**
 * The client names its tags with `-`, `_` or `:`, as in `system-reminder`, or after a speaker or a call.
 * Other tags, such as HTML's and `<example>`, mean nothing to it and stay as they are.
 */
const OPENS_TAG = new RegExp(
  '<(?=/?(?!https?:|mailto:)[a-z]+[-_:|][a-z]|\\||[\\s/]{0,40}(?:system|human|user|assistant|invoke|parameter|function|tool)s?(?![a-z]))',
  'gi',
);

/** These could hide inside a tag's name. */
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;

const forClaude = (text: string | undefined): string | undefined =>
  text && printable(text).replace(INVISIBLE, '').replace(OPENS_TAG, '&lt;');

/** The answer with nothing in it that Claude could take for the client's own words, or a terminal for a command. */
export function asText({
  systemMessage,
  reason,
  hookSpecificOutput: output,
  ...rest
}: HookAnswer): HookAnswer {
  return {
    ...rest,
    systemMessage: systemMessage && printable(systemMessage),
    reason: forClaude(reason),
    hookSpecificOutput: output && {
      ...output,
      additionalContext: forClaude(output.additionalContext),
      permissionDecisionReason: forClaude(output.permissionDecisionReason),
    },
  };
}
