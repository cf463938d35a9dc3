// The faults for which Claude Code passes over a whole file. The lint has the details of each.
import { isRecord } from '../../platform/values';
import { isGuardEvent } from '../hooks/events';
import { validate as isHandler } from '../hooks/handler.schema.json';
import { validate } from './settings.schema.json';

const isGroup = (group: unknown): boolean =>
  isRecord(group) &&
  typeof (group.matcher ?? '') === 'string' &&
  Array.isArray(group.hooks) &&
  group.hooks.every((handler) => isHandler(handler));

/** Whether a file with a `hooks` key has a malformed hook that may have been a safeguard. */
export function hasBrokenGuard(file: Record<string, unknown>): boolean {
  const { hooks } = file;
  if (Object.keys(file).some(isGuardEvent) || (Array.isArray(hooks) && hooks.length > 0)) return true;
  return Object.entries(isRecord(hooks) ? hooks : {}).some(
    ([event, groups]) =>
      isGuardEvent(event) && groups !== null && !(Array.isArray(groups) && groups.every(isGroup)),
  );
}

/** The key whose value makes the client ignore these settings, if one does. */
export function refusalOf(settings: Record<string, unknown>): string | undefined {
  if (hasBrokenGuard(settings)) return 'hooks';
  return validate(settings) ? undefined : validate.errors?.[0]?.instancePath.split('/')[1];
}
