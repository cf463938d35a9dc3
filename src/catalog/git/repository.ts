import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withHome } from '../../platform/paths';
import { readIfPresent } from '../../platform/read';
import { gitUserFolder, ignoreSettings } from './settings';
import { trackedIn } from './tracked';

/** What decides, beside the .gitignore files, whether git ignores a path. */
export interface Repository {
  /** The texts of `info/exclude` and of the user's own ignore file, the stronger first. */
  excludes: string[];
  ignoresCase: boolean;
  tracks(route: string): boolean;
}

/** In a worktree or a submodule, `.git` is a file that names the folder. */
const gitFolderOf = (top: string): string =>
  resolve(top, /^gitdir: (.+)/.exec(readIfPresent(join(top, '.git')))?.[1] ?? '.git');

export const isRepository = (top: string): boolean => existsSync(join(gitFolderOf(top), 'HEAD'));

/**
 * @param top the folder that holds `.git`. If it holds none, only the user's settings are found.
 * @param read gains every file of settings or patterns that was looked for
 */
export function openRepository(top: string, read: Set<string>): Repository {
  const own = gitFolderOf(top);
  // Worktrees share their settings and patterns.
  const shared = resolve(own, readIfPresent(join(own, 'commondir')).trim());
  const settings = ignoreSettings(top, [join(shared, 'config'), join(own, 'config.worktree')], read);
  const files = [
    join(shared, 'info', 'exclude'),
    resolve(top, withHome(settings.get('core.excludesfile') ?? join(gitUserFolder(), 'ignore'))),
  ];
  for (const file of files) read.add(file);
  let tracked: Repository['tracks'] | undefined;
  return {
    excludes: files.map(readIfPresent),
    ignoresCase: /^(true|yes|on|1)$/i.test(settings.get('core.ignorecase') ?? ''),
    tracks: (route) =>
      (tracked ??= trackedIn(top, own, settings.get('extensions.objectformat') !== 'sha256'))(route),
  };
}
