import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { realPathOf } from './paths';

const pathIn = (file: string): string =>
  realPathOf(
    resolve(
      dirname(file),
      readFileSync(file, 'utf8')
        .replace(/^gitdir: /, '')
        .trim(),
    ),
  );

/**
 * The main checkout, if `root` is a linked git worktree. Git's own record must lead back to the
 * root, or a `.git` file from an archive could name any repository.
 */
export function mainCheckoutOf(root: string): string | undefined {
  try {
    const record = pathIn(join(root, '.git'));
    const common = pathIn(join(record, 'commondir'));
    const leadsBack = dirname(pathIn(join(record, 'gitdir'))) === root;
    return leadsBack && basename(common) === '.git' ? dirname(common) : undefined;
  } catch {
    return undefined;
  }
}
