import { mergedSetting, readClientJson, settingsFiles } from '../../claude/settings/user-setup';
import { conversationIn } from './conversation';

/** How many descriptions the client dropped for want of room. Undefined until it has sent a listing. */
export function droppedIn(transcript: unknown, sessionFolder: string): number | undefined {
  const { bareSkills } = conversationIn(transcript);
  if (!bareSkills?.length) return bareSkills?.length;
  const overrides = mergedSetting(settingsFiles(sessionFolder).map(readClientJson), 'skillOverrides');
  return bareSkills.filter((name) => overrides.get(name) !== 'name-only').length;
}
