// The homes that a session loads from outside the project's root.
import { homedir } from 'node:os';
import { dirname, join, parse } from 'node:path';
import type { Home } from '../claude/layout';
import { PluginRecords, type KnownPlugin } from '../claude/plugins/installed';
import type { Settings } from '../claude/settings/layers';
import { foldersUpTo, isInside, realPathOf } from '../platform/paths';
import type { Homes } from './homes';
import type { Tree } from './tree';

/** The plugins that the user has installed or switched, and the homes of those that are enabled. */
export function pluginsOf(
  settings: Settings,
  homes: Homes,
  { root }: Tree,
): Map<KnownPlugin, Home | undefined> {
  const ownSkills = join(settings.place.folder, '.claude', 'skills');
  return new Map(
    new PluginRecords(settings, root).present().map((plugin) => {
      const { folder, entry, isEnabled } = plugin;
      // One among the project's skills is the repository's, so its links are not trusted.
      return [
        plugin,
        isEnabled && folder !== undefined
          ? homes.ofPlugin(folder, entry, !isInside(ownSkills, folder))
          : undefined,
      ];
    }),
  );
}

/** The `.claude` folders of a worktree's main checkout and, where there is no repository, of the folders above. */
export function inheritedHomes({ place: { checkout } }: Settings, homes: Homes, tree: Tree): Home[] {
  const { root } = tree;
  const above = tree.stats('.git') ? [] : foldersUpTo(parse(root).root, dirname(root));
  const top = above.indexOf(realPathOf(homedir()));
  const inherited = [
    ...(checkout === root ? [] : [homes.borrowedFrom(checkout)]),
    ...homes.ofProjectsIn(top === -1 ? above : above.slice(0, top)),
  ];
  for (const { dir } of inherited) tree.include(dir);
  return inherited;
}
