// The project as the recipient of an archive will have it.
import { Catalog } from '../../catalog/catalog';
import { Gitignore } from '../../catalog/gitignore';
import { walk } from '../../catalog/walk';
import { nameOf } from '../../claude/layout';
import { Config, type Settings } from '../../config/config';
import type { PackPlan } from './plan';

/** In a repository a script under `dist/` may be yet to be built, and gets only a warning. */
function withScriptsRequired({ settings }: Config): Config {
  const severity: Settings['severity'] = new Map([['launch-script-missing', 'error'], ...settings.severity]);
  return new Config({ ...settings, severity });
}

class NothingIgnored extends Gitignore {
  override skips(): boolean {
    return false;
  }
}

/** Lint excuses a missing file that git ignores, as one yet to be built. In an archive it never will be. */
class Unpacked extends Catalog {
  override readonly gitignore: Gitignore = new NothingIgnored(this.tree);
}

/** The project without the files that are left out, so that a lint of it sees what the recipient will. */
export function packedView({ catalog, leftOut }: PackPlan): Catalog {
  const everything = { wants: () => true, skips: () => false };
  const absent = leftOut
    .filter(({ path }) => nameOf(path) !== 'node_modules')
    .flatMap(({ path }) => [path, ...walk(catalog.tree, path, everything).map((found) => found.path)]);
  const overlay = new Map(absent.map((path) => [path, null]));
  return new Unpacked({ root: catalog.root, config: withScriptsRequired(catalog.config), overlay });
}
