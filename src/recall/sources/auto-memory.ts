// Claude's own notes on a project.
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isMarkdown, type Catalog } from '../../catalog/catalog';
import { isOn } from '../../claude/loading';
import {
  projectFolderName,
  readClientJson,
  settingsFiles,
  userFolder,
} from '../../claude/settings/user-setup';
import { transcriptsFolder } from '../../claude/transcripts/files';
import { askGit } from '../../platform/git';
import { isInside, realPathOf, withSlashes } from '../../platform/paths';

function mainCheckoutOf(root: string): string {
  const { stdout, status } = askGit(root, ['rev-parse', '--git-common-dir']);
  return status === 0 ? dirname(realPathOf(resolve(root, stdout.trim()))) : root;
}

/** A file that git does not track did not come with the repository. */
function isUsersOwn(root: string, file: string): boolean {
  if (isInside(userFolder(), file) || !isInside(root, file)) return true;
  const path = withSlashes(relative(root, file));
  return askGit(root, ['ls-files', '-z', '--others', '--', path]).stdout === `${path}\0`;
}

interface Notes {
  paths: string[];
  /** The settings file whose `autoMemoryDirectory` was not followed. */
  refused?: string;
}

/** @param isTrusted whether the repository's own settings may name a folder outside it */
export function autoMemoryOf({ tree, root }: Catalog, sessionFolder: string, isTrusted: boolean): Notes {
  const layers = settingsFiles(sessionFolder).map((file) => ({ file, values: readClientJson(file) }));
  const deciding = (key: string): (typeof layers)[number] | undefined =>
    layers.findLast(({ values }) => values[key] !== undefined);
  const isOff = deciding('autoMemoryEnabled')?.values.autoMemoryEnabled === false;
  if (isOff || isOn(process.env.CLAUDE_CODE_DISABLE_AUTO_MEMORY)) return { paths: [] };

  const layer = deciding('autoMemoryDirectory');
  const named = String(layer?.values.autoMemoryDirectory).replace(/^~(?=[\\/])/, () => homedir());
  // The client passes over a relative path.
  const isMoved = layer && isAbsolute(named);
  if (isMoved && !isTrusted && !isUsersOwn(root, layer.file)) {
    if (!isInside(root, realPathOf(named))) return { paths: [], refused: tree.pathOf(layer.file) };
  }
  const project = tree.typeOf('.git') === 'file' ? mainCheckoutOf(root) : root;
  const folder = tree.pathOf(
    realPathOf(isMoved ? named : join(transcriptsFolder(), projectFolderName(project), 'memory')),
  );
  // In the project, a link is the repository's, and is not followed out of it.
  if (isAbsolute(folder)) tree.trust(folder);
  // MEMORY.md is their index, and is always loaded.
  const names = [...tree.list(folder).keys()].filter((name) => isMarkdown(name) && name !== 'MEMORY.md');
  return { paths: names.map((name) => (folder ? `${folder}/${name}` : name)) };
}
