import { basename } from 'node:path';
import { folderOf, nameOf, type Home } from '../claude/layout';
import type { Tree } from './tree';

/** What only a home folder holds, and the files of tools that link a repository into one. */
const OF_A_HOME_FOLDER =
  /^(\.(bashrc|bash_profile|profile|zshrc|zshenv|zprofile|gitconfig|vimrc|tmux\.conf|inputrc|stowrc|stow-local-ignore|chezmoi.*)|Brewfile|install\.conf\.yaml)$/;
const NAMED_AS_DOTFILES = /(^|[._+-])dot[-_]?files$/i;

/** Whether a `.claude` folder is the user's own: the real one, or its source in a repository of dotfiles. */
export function isUsersFolder(home: Home | undefined, tree: Tree): boolean {
  if (home?.type !== 'project') return home?.type === 'user';
  const parent = folderOf(home.dir);
  const names = [...tree.list(parent).keys()];
  if (names.filter((name) => OF_A_HOME_FOLDER.test(name)).length >= 2) return true;
  // GNU Stow keeps each program's files in a folder of its name.
  const isStowed = /^claude(-?code)?$/i.test(nameOf(parent)) && names.every((name) => name.startsWith('.'));
  return isStowed || NAMED_AS_DOTFILES.test(nameOf(parent) || basename(tree.root));
}
