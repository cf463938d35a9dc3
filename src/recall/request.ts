// What a prompt asks for. A short one may mean little without the messages before it.
import { termsOf } from '../route/analyse';

export interface Request {
  prompt: string;
  /** The last few messages, the latest first, if the prompt leaves its subject to them. */
  earlier: string[];
}

const REQUEST_CHARS = 4000;

/** A prompt with more terms than this names its own subject. */
const FOLLOW_UP_TERMS = 6;
const REFERS_BACK =
  /\b(same|again|too|also|likewise|as well|instead|that|those|these|it|them|yes|ok(ay)?|continue|go (on|ahead)|(what|how) about)\b|^(and|now)\b/i;

/** A long text is mostly pasted material, with the request at one end. */
const endsOf = (text: string): string =>
  text.length > REQUEST_CHARS
    ? `${text.slice(0, REQUEST_CHARS / 2)}\n${text.slice(-REQUEST_CHARS / 2)}`
    : text;

export function requestOf(typed: string, messages: string[]): Request {
  const prompt = endsOf(typed.trim());
  const isShort = new Set(termsOf(prompt)).size <= FOLLOW_UP_TERMS;
  return { prompt, earlier: isShort && REFERS_BACK.test(prompt) ? messages.toReversed() : [] };
}

/** The ways to read a request: the prompt alone, then with each earlier message. */
export const readingsOf = ({ prompt, earlier }: Request): string[] => [
  prompt,
  ...earlier.map((message) => `${prompt}\n${message}`),
];
