// Configuration that a session does not read, and so all that it declares.
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { folderOf, joinPath, nameOf, type Home } from '../../claude/layout';
import { userStateFile } from '../../claude/settings/user-setup';
import { foldersUpTo, isInside } from '../../platform/paths';
import { isRecord } from '../../platform/values';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { danglingLink } from './components';

const fileWith = (path: string, cause: Omit<Cause, 'path'>): Part => ({
  kind: 'settings',
  id: path,
  aliases: [nameOf(path)],
  path,
  causes: [{ ...cause, path }],
});

const INVALID = { step: 'loads', reason: 'invalid', help: 'run `fingerpost lint` on it' } as const;

function unparsed({ catalog: { tree } }: Session, path: string): Part[] {
  const { text, unreadable } = tree.read(path);
  if (unreadable !== undefined || text.trim() === '' || isRecord(tree.json(path).value)) return [];
  return [
    fileWith(path, {
      ...INVALID,
      message: 'The file is not valid JSON, so Claude Code ignores all of it.',
      help: 'correct its syntax',
    }),
  ];
}

/** A `.claude/settings.json` or `.mcp.json` of the repository that belongs to another folder than the session's. */
export function ofOtherFolder({ catalog }: Session, path: string): Part {
  const dir = path.replace(/(^|\/)(\.claude\/)?[^/]+$/, '');
  const isAbove = isInside(catalog.tree.absolute(dir), catalog.sessionFolder);
  const start = catalog.tree.pathOf(catalog.sessionFolder);
  return fileWith(path, {
    step: 'found',
    reason: isAbove ? 'started-below' : 'other-folder',
    message: `This session starts in ${start === '' ? 'the root' : `the subfolder ${start}`}, so ${path} is not read: Claude Code takes that file only from the folder where it was started.`,
    help: `start Claude Code in ${dir === '' ? "the repository's root" : dir}, or move what you need to ${isAbove ? '.claude/settings.local.json or your own settings' : "the start folder's file"}`,
    onPurpose: !isAbove,
  });
}

export function unreadSettings(session: Session): Part[] {
  const { catalog, settings } = session;
  const { tree, root, sessionFolder, userDir } = catalog;
  const folders = foldersUpTo(root, sessionFolder).map((folder) => tree.pathOf(folder));
  const read = new Set([...settings.layers, ...settings.refused].map(({ file }) => tree.pathOf(file)));
  const isUnread = (path: string): boolean =>
    tree.exists(path) && !read.has(path) && !read.has(tree.realPathOf(path)) && folderOf(path) !== userDir;
  const mainSettings = tree.pathOf(join(settings.place.checkout, '.claude/settings.json'));
  const userLocal = joinPath(userDir, 'settings.local.json');
  const links = [
    tree.pathOf(join(homedir(), '.claude')),
    ...catalog.sessionHomes().flatMap(({ dir, places }) => [dir, ...Object.values(places).flat()]),
  ];
  const state = tree.pathOf(userStateFile());
  if (isAbsolute(mainSettings)) tree.include(mainSettings);
  tree.trust(state);
  return [
    ...settings.refused.map(({ file, key }) =>
      fileWith(tree.pathOf(file), {
        ...INVALID,
        message: `Its \`${key}\` is not valid, so Claude Code ignores this whole settings file.`,
      }),
    ),
    ...[
      ...read,
      ...(Object.keys(settings.state).length > 0 ? [] : [state]),
      ...folders.map((dir) => joinPath(dir, '.mcp.json')),
    ].flatMap((path) => unparsed(session, path)),
    ...folders
      .map((dir) => joinPath(dir, '.claude/settings.json'))
      .filter(isUnread)
      .map((path) => ofOtherFolder(session, path)),
    ...(isAbsolute(mainSettings) && isUnread(mainSettings) && !tree.exists('.claude/settings.json')
      ? [
          fileWith(mainSettings, {
            step: 'found',
            reason: 'worktree',
            message:
              "A git worktree does not read the main checkout's settings.json, and this one has none of its own.",
            help: 'commit the file, or move what you need to settings.local.json',
          }),
        ]
      : []),
    ...(tree.exists(userLocal) && !read.has(userLocal)
      ? [
          fileWith(userLocal, {
            step: 'found',
            reason: 'other-folder',
            message:
              'Your own folder has no local settings: this file is read only by a session that starts in your home folder.',
            help: 'move what it holds to the settings.json beside it',
            onPurpose: true,
          }),
        ]
      : []),
    ...[...new Set(links)].flatMap((path) => {
      const link = danglingLink(catalog, path);
      return link ? fileWith(path, link) : [];
    }),
  ];
}

/** The JSON files in and around a home that are Claude Code's, or look it. The lint knows what is wrong with each. */
export function configFilesIn({ catalog }: Session, { dir, type }: Home): Part[] {
  const { tree } = catalog;
  const around =
    type === 'plugin' ? [joinPath(dir, '.claude-plugin')] : isAbsolute(dir) ? [] : [folderOf(dir)];
  return [dir, joinPath(dir, 'hooks'), ...around]
    .flatMap((folder) => [...tree.list(folder).keys()].map((name) => joinPath(folder, name)))
    .filter((path) => catalog.jsonFileAt(path) !== undefined)
    .map((path) => ({
      kind: 'settings',
      id: path,
      aliases: [nameOf(path)],
      path,
      home: catalog.homeOf(path),
      causes: [],
    }));
}
