// Walking a project takes several times as long as checking that nothing in it has changed.
import type { Scope } from '../catalog/catalog';
import { userFolder } from '../claude/settings/user-setup';
import { findRoot } from '../platform/paths';
import { CacheFile } from './cache-file';
import { indexCache } from './index-cache';
import type { OpenOptions } from './open';
import { Ranker } from './ranker';
import { areCurrent, takeStamps, type Stamps } from './stamps';

interface ProjectOptions extends Omit<OpenOptions, 'fingerprint'> {
  root?: string;
  scope?: Scope;
  sessionFolder?: string;
}

/** The catalog has this fingerprint for as long as these stamps are current. */
interface Shortcut {
  fingerprint: string;
  stamps: Stamps;
}

/** As `openRanker`, for a caller that has no other use for a catalog: none is opened while the project is unchanged. */
export async function openProjectRanker(options: ProjectOptions): Promise<Ranker> {
  const { scope = 'project', cache = true, frontmatterOnly = false } = options;
  const root = findRoot(options.root);
  // What lies outside the project depends on settings and installs that have no stamps.
  const file =
    cache && scope === 'project' ? new CacheFile<Shortcut>('shortcut', root, userFolder()) : undefined;
  const shortcut = file?.load();
  if (shortcut && areCurrent(shortcut.stamps)) {
    const saved = indexCache(root, scope, frontmatterOnly).load();
    if (saved?.fingerprint === shortcut.fingerprint) return new Ranker(saved.index);
  }

  const started = Date.now();
  const { Catalog } = await import('../catalog/catalog');
  const { fingerprintOf, openRanker } = await import('./open');
  const catalog = new Catalog({ root, scope, sessionFolder: options.sessionFolder });
  if (!file) return openRanker(catalog, { cache, frontmatterOnly });

  const { inputsOf } = await import('./inputs');
  const fingerprint = fingerprintOf(catalog);
  const stamps = takeStamps(inputsOf(catalog), started);
  if (stamps) file.save({ fingerprint, stamps });
  return openRanker(catalog, { frontmatterOnly, fingerprint });
}
