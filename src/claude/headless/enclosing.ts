// The session from which this process was started, if there is one.
import { readlinkSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { childProcess } from '../../platform/on-demand';

export const isInSession = (): boolean => process.env.CLAUDECODE === '1';

/** The file that a process runs. Windows has no quick way to ask. */
function programOf(pid = ''): string | undefined {
  if (!/^\d+$/.test(pid)) return undefined;
  try {
    const path =
      process.platform === 'darwin'
        ? childProcess().execFileSync('/bin/ps', ['-o', 'comm=', '-p', pid], { encoding: 'utf8' }).trim()
        : readlinkSync(`/proc/${pid}/exe`);
    return isAbsolute(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** Its client, which an editor's extension does not put on the PATH. A client that is a script names Node instead. */
export function enclosingClient(): string | undefined {
  // The Bash tool is given the client's path, and a hook only its process id.
  const path = process.env.CLAUDE_CODE_EXECPATH || programOf(process.env.CLAUDE_PID);
  return path && !/^(node|nodejs|bun)(\.exe)?$/i.test(basename(path)) ? path : undefined;
}
