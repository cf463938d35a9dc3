import type { SessionPlace } from '../config/session-place';

/** What Claude Code sends a hook. Nothing in it is trusted to have the documented type. */
export type HookEvent = Record<string, unknown>;

/** What a hook prints. */
export interface HookAnswer {
  systemMessage?: string;
  decision?: 'block';
  reason?: string;
  hookSpecificOutput?: {
    hookEventName: string;
    additionalContext?: string;
    /** `allow` skips the user's permission prompt, so only a grant of our own steps gives it. */
    permissionDecision?: string;
    permissionDecisionReason?: string;
    /** Takes the place of the tool's input. */
    updatedInput?: Record<string, unknown>;
  };
}

/** A bundle that answers one sort of event. */
export interface Handler {
  answer(event: HookEvent, place: SessionPlace): HookAnswer | undefined | Promise<HookAnswer | undefined>;
}
