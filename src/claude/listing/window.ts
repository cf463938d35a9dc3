// The size of a model's context, from which Claude Code works out the listing's budget.

export const SMALL_WINDOW = 200_000;
const LARGE_WINDOW = 1_000_000;

export interface ContextWindow {
  tokens: number;
  /** What the client reckons a token to hold. */
  charsPerToken: number;
}

/** Models up to 4.6. The client sends a request for Opus 4 or 4.1 to the newest Opus. */
const OLDER_MODEL = /claude-3|(sonnet|haiku)-4|opus-4-[56]/i;

/** @param model an id or an alias; `''` for the client's default */
export function windowOfModel(model: string, largeAllowed: boolean): ContextWindow {
  const isOlder = OLDER_MODEL.test(model);
  const isLarge = largeAllowed && (!isOlder || /\[1m\]$/i.test(model));
  return { tokens: isLarge ? LARGE_WINDOW : SMALL_WINDOW, charsPerToken: isOlder ? 4 : 3 };
}

/** The window of the models that have this size unless told otherwise. */
export const windowOfSize = (tokens: number): ContextWindow => ({
  tokens,
  charsPerToken: tokens > SMALL_WINDOW ? 3 : 4,
});
