// Pieces of the rules' messages.
import { oneLine } from '../platform/text';
import { hideSecrets } from '../platform/secrets';

/** A user's text for a message. Secrets are hidden before it is cut, as half of one is not recognised. */
export const quoted = (text: string): string => `\`${oneLine(hideSecrets(text.slice(0, 2000)), 100)}\``;

/** A sentence to end a message with, if there is a guess. */
export const didYouMean = (guess: string | undefined): string =>
  guess === undefined ? '' : ` Did you mean ${quoted(guess)}?`;

/** `a`, `b` or `c`. */
export function listed(words: readonly string[], conjunction = 'or'): string {
  const shown = words.slice(0, 8).map(quoted);
  const last = words.length > shown.length ? `${words.length - shown.length} more` : (shown.pop() ?? '');
  return shown.length > 0 ? `${shown.join(', ')} ${conjunction} ${last}` : last;
}

/** `a string`, `an array`, `null`. */
export function sortOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value === 'object') return Array.isArray(value) ? 'an array' : 'an object';
  return `a ${typeof value}`;
}
