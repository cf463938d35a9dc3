// Tells Claude's changes from those that the user, an editor or a checkout made meanwhile, by when they happened.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ToolRun } from '../../claude/transcripts/tool-runs';
import { isInside } from '../../platform/paths';
import { changeTimeOf } from '../../platform/change-time';
import { checksOut, mayRemove, pathsNamedBy } from './commands';

/** A file system's clock lags by a tick, and some keep only whole seconds. */
const slackOf = (stamp: number): number => (stamp % 1000 === 0 ? 2000 : 20);

const isDuring = ({ start, end }: ToolRun, stamp: number): boolean =>
  stamp >= start - slackOf(stamp) && stamp <= end + 1;

/** Nearly any command has a word that stands for its own folder, so that one does not count. */
const names = (run: ToolRun, file: string): boolean =>
  pathsNamedBy(run).some((path) => isInside(path, file) && !isInside(path, run.cwd));

/** When the folders above a file were renamed, which leaves the file's own stamp alone. */
function renamesAbove(file: string, root: string): number[] {
  const folder = dirname(file);
  if (folder === root || folder === file) return [];
  const { ctimeMs, mtimeMs } = statSync(folder);
  return [...(ctimeMs > mtimeMs ? [ctimeMs] : []), ...renamesAbove(folder, root)];
}

export function wroteFile(runs: ToolRun[], file: string, root: string): boolean {
  const stamps = [changeTimeOf(file), ...renamesAbove(file, root)];
  const then = runs.filter((run) => stamps.some((stamp) => isDuring(run, stamp)));
  // A stash or a rebase may have rewritten what Claude wrote.
  return then.length > 0 && (!then.every(checksOut) || runs.some((run) => names(run, file)));
}

/** A removal leaves a time only on the folder above, where any later change replaces it. */
export function removedFile(runs: ToolRun[], file: string): boolean {
  const stamp = changeTimeOf(dirname(file));
  const earlier = runs.filter((run) => mayRemove(run) && isDuring({ ...run, end: Infinity }, stamp));
  if (earlier.some((run) => names(run, file))) return true;
  return !runs.some(checksOut) && earlier.length > 0 && runs.some((run) => isDuring(run, stamp));
}
