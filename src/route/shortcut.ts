// Walking a project takes several times as long as checking that nothing in it has changed.
import { userFolder } from '../claude/settings/user-setup';
import { CacheFile } from './cache-file';
import { indexCache } from './index-cache';
import { Ranker } from './ranker';
import { areCurrent, type Stamps } from './stamps';

/** The project's catalog has this fingerprint for as long as these stamps are current. */
interface Shortcut {
  fingerprint: string;
  stamps: Stamps;
}

export const shortcutFile = (root: string): CacheFile<Shortcut> =>
  new CacheFile('shortcut', root, userFolder());

/** The ranker of a project that has not changed since it was indexed. No catalog is opened. */
export function savedRanker(root: string, frontmatterOnly = false): Ranker | undefined {
  const shortcut = shortcutFile(root).load();
  if (!shortcut || !areCurrent(shortcut.stamps)) return undefined;
  const saved = indexCache(root, 'project', frontmatterOnly).load();
  return saved?.fingerprint === shortcut.fingerprint ? new Ranker(saved.index) : undefined;
}
