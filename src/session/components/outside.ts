// Why a skill, command or agent that lies in none of the session's homes is not loaded.
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { folderOf, nameOf } from '../../claude/layout';
import { isInside } from '../../platform/paths';
import type { Cause } from '../standing';

/** A `.claude` folder that is not on the way from the start folder to the root. */
export function inOtherFolder(catalog: Catalog, path: string, dir: string, comesLater: boolean): Cause {
  const folder = catalog.tree.absolute(dir);
  const isBelow = comesLater && isInside(catalog.sessionFolder, folder);
  return {
    step: 'found',
    reason: isBelow ? 'subfolder' : 'other-folder',
    message: isBelow
      ? `It belongs to the subfolder ${dir}/, so it is not loaded when the session starts, only once Claude reads a file there.`
      : `It belongs to ${dir || folder}/, and a session started in this folder does not load it from there.`,
    help: `start Claude Code in ${dir || folder}/, or move it to the \`.claude\` of the folder where you start`,
    path,
    onPurpose: true,
  };
}

/** People expect these folders to serve Claude Code too. One such as `.codex` is plainly another tool's. */
export const isForEveryTool = (place: string): boolean =>
  /(^|\/)\.(agents?|claude|config\/[\w-]+)\/\w+$/.test(place);

/** The reason is `source` where the file may be meant for others to install. */
export function outsideSession(catalog: Catalog, { kind, id, path, home, discovered }: Entry): Cause[] {
  if (home && !discovered) return [];
  if (home?.type === 'plugin') {
    const message = `It belongs to the plugin ${home.plugin ?? ''}, which is not installed from this folder.`;
    const help = `install the plugin, or start Claude Code with --plugin-dir ${home.dir || '.'}`;
    return [{ step: 'installed', reason: 'source', message, help, path, onPurpose: true }];
  }
  if (home) return [inOtherFolder(catalog, path, folderOf(home.dir), kind === 'skill')];
  const hasNamesake = (): boolean =>
    catalog.sessionHomes().some((own) => catalog.membersOf(own).some((entry) => entry.id === id));
  const isSkill = kind === 'skill';
  const place = /(?:^|\/)(\.[\w-]+\/(?:skills|agents))\//.exec(path)?.[1];
  return [
    {
      step: 'found',
      reason: place === undefined ? 'source' : 'other-tool',
      message: `Claude Code does not look in ${place ?? (folderOf(isSkill ? folderOf(path) : path) || 'the root')}: it reads .claude/${kind}s and plugins.`,
      help: `move or link it to .claude/${kind}s/${nameOf(isSkill ? folderOf(path) : path)}`,
      path,
      onPurpose: place === undefined || !isForEveryTool(place) || hasNamesake(),
    },
  ];
}
