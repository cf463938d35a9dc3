// Claude's own notes on a project.
import { isAbsolute, join, relative } from 'node:path';
import { isMarkdown, type Catalog } from '../../catalog/catalog';
import { joinPath } from '../../claude/layout';
import type { Layer, Settings } from '../../claude/settings/layers';
import { projectFolderName } from '../../claude/settings/user-setup';
import { transcriptsFolder } from '../../claude/transcripts/files';
import { askGit } from '../../platform/git';
import { isInside, realPathOf, withHome, withSlashes } from '../../platform/paths';

/** A local file that git tracks, or that lies in no repository, may have come with the project. */
function isUsersOwn({ scope, file }: Layer, { place }: Settings): boolean {
  if (scope !== 'local') return scope !== 'project';
  const path = withSlashes(relative(place.checkout, file));
  return askGit(place.checkout, ['ls-files', '-z', '--others', '--', path]).stdout === `${path}\0`;
}

interface Notes {
  paths: string[];
  /** The settings file whose `autoMemoryDirectory` was not followed. */
  refused?: string;
}

/** @param isTrusted whether the repository's own settings may name a folder outside it */
export function autoMemoryOf({ tree, root, settings }: Catalog, isTrusted: boolean): Notes {
  const isOff = settings.get('autoMemoryEnabled')?.value === false;
  if (isOff || settings.flag('CLAUDE_CODE_DISABLE_AUTO_MEMORY')) return { paths: [] };

  const layer = settings.layers.findLast(({ values }) => 'autoMemoryDirectory' in values);
  const named = withHome(String(layer?.values.autoMemoryDirectory));
  // The client passes over a relative path.
  const isMoved = layer && isAbsolute(named);
  const usual = join(transcriptsFolder(), projectFolderName(settings.place.checkout), 'memory');
  const absolute = realPathOf(isMoved ? named : usual);
  const folder = tree.pathOf(absolute);
  if (!isInside(root, absolute)) {
    if (isMoved && !isTrusted && !isUsersOwn(layer, settings))
      return { paths: [], refused: tree.pathOf(layer.file) };
    tree.trust(folder);
  }
  // MEMORY.md is their index, and is always loaded.
  const names = [...tree.list(folder).keys()].filter((name) => isMarkdown(name) && name !== 'MEMORY.md');
  return { paths: names.map((name) => joinPath(folder, name)) };
}
