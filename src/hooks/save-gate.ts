import { readIfPresent } from '../platform/read';
import { isRecord } from '../platform/values';
import type { HookEvent } from './event';

const DECLARES = /(?:hooks|mcpServers)["']?\s*:/;

/** Whether a save is of Markdown that surely declares no hook and no server, so that the rules for those need not load. */
export function savesPlainMarkdown({ tool_input: input }: HookEvent): boolean {
  if (!isRecord(input) || typeof input.file_path !== 'string' || !input.file_path.endsWith('.md'))
    return false;
  const onDisk = readIfPresent(input.file_path);
  const isKnown = onDisk !== '' || typeof input.content === 'string';
  return isKnown && ![onDisk, ...Object.values(input)].some((text) => DECLARES.test(String(text)));
}
