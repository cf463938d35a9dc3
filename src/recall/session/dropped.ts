import { Settings } from '../../claude/settings/layers';
import type { SessionPlace } from '../../config/session-place';
import { conversationIn } from './conversation';

/** How many descriptions the client dropped from the listing that it sent, for want of room. */
export function droppedIn(transcript: unknown, { root, sessionFolder }: SessionPlace): number {
  const { bareSkills } = conversationIn(transcript);
  if (bareSkills.length === 0) return 0;
  const overrides = new Settings({ folder: sessionFolder, checkout: root }).map('skillOverrides');
  return bareSkills.filter((name) => overrides.get(name)?.value !== 'name-only').length;
}
