// The session from which this process was started, if there is one.
import { basename } from 'node:path';

export const isInSession = (): boolean => process.env.CLAUDECODE === '1';

/** Its client, which an editor's extension does not put on the PATH. A client that is a script names Node instead. */
export function enclosingClient(): string | undefined {
  const path = process.env.CLAUDE_CODE_EXECPATH;
  return path && !/^(node|nodejs|bun)(\.exe)?$/i.test(basename(path)) ? path : undefined;
}
