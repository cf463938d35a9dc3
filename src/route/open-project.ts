import { Catalog, type Scope } from '../catalog/catalog';
import { findRoot } from '../platform/paths';
import { inputsOf } from './inputs';
import { fingerprintOf, openRanker, type OpenOptions } from './open';
import type { Ranker } from './ranker';
import { savedRanker, shortcutFile } from './shortcut';
import { takeStamps } from './stamps';

interface ProjectOptions extends Omit<OpenOptions, 'fingerprint'> {
  root?: string;
  scope?: Scope;
  sessionFolder?: string;
}

/** As `openRanker`, but the project is not walked while it is unchanged. */
export function openProjectRanker(options: ProjectOptions): Ranker {
  const { scope = 'project', cache = true, frontmatterOnly, sessionFolder } = options;
  const root = findRoot(options.root);
  // What lies outside the project depends on settings and installs that have no stamps.
  if (!cache || scope !== 'project')
    return openRanker(new Catalog({ root, scope, sessionFolder }), { cache, frontmatterOnly });
  const saved = savedRanker(root, frontmatterOnly);
  if (saved) return saved;

  const started = Date.now();
  const catalog = new Catalog({ root });
  const fingerprint = fingerprintOf(catalog);
  const stamps = takeStamps(inputsOf(catalog), started);
  if (stamps) shortcutFile(root).save({ fingerprint, stamps });
  return openRanker(catalog, { frontmatterOnly, fingerprint });
}
