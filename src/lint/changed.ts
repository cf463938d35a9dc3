import { causeOf, Failure } from '../platform/failure';
import { askGit, filterSettings } from '../platform/git';
import { memo } from '../platform/values';

function git(root: string, args: string[], blanked?: string[]): string {
  const run = askGit(root, args, blanked);
  if (run.status === 0) return run.stdout;
  const cause = run.error
    ? causeOf(run.error)
    : run.stderr
        .replace(/^fatal: /, '')
        .split('\n', 1)
        .join('');
  throw new Failure(
    `--changed could not ask git: ${cause || 'the two commits share no history'}. It needs a repository that holds the ref.`,
  );
}

export interface Change {
  /** The files that differ, committed or not, and untracked files. */
  paths: Set<string>;
  /** A file as it was; empty if it is new. */
  textBefore: (path: string) => string;
}

/** What has changed since `ref` and HEAD parted. */
export function changeSince(root: string, ref = 'HEAD'): Change {
  const listed = (...args: string[]): string[] => git(root, args).split('\0');
  const untracked = listed('ls-files', '-z', '--others', '--exclude-standard');
  const hasNoCommit = ref === 'HEAD' && git(root, ['rev-list', '--all', '--max-count=1']) === '';
  if (hasNoCommit)
    return { paths: new Set([...untracked, ...listed('ls-files', '-z')]), textBefore: () => '' };
  const base = git(root, ['merge-base', '--end-of-options', ref, 'HEAD']).trim();
  // A submodule has filters of its own.
  const diff = ['diff', '-z', '--name-only', '--no-renames', '--ignore-submodules', '--relative', base, '--'];
  const texts = new Map<string, string>();
  return {
    paths: new Set([...untracked, ...git(root, diff, filterSettings(root)).split('\0')]),
    textBefore: (path) =>
      memo(texts, path, () =>
        askGit(root, ['cat-file', 'blob', `${base}:./${path}`]).stdout.replace(/^\ufeff/, ''),
      ),
  };
}
