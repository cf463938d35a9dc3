// What a pull or a checkout brought, whoever ran it and by whatever script, is in git's log of HEAD.
import { askGit } from '../../platform/git';

export interface Inherited {
  /** A file as HEAD has it, leaving out the commits that Claude has just made. */
  textOf(path: string): string | undefined;
  /** Whether HEAD has just moved to a commit without this path. */
  dropped(path: string): boolean;
}

const LOG = ['log', '-g', '-n', '100', '--no-show-signature', '--date=unix', '--format=%H %gd %gs'];

/** Outside a repository, nothing is inherited. @param start when Claude's first command began */
export function inheritedSince(root: string, start: number): Inherited {
  const log = askGit(root, LOG);
  const moves = [...(log.status === 0 ? log.stdout : '').matchAll(/^(\w+) \S+@\{(\d+)\} (\w+)/gm)].map(
    ([, commit, time, action]) => ({ commit, action, isRecent: Number(time) >= Math.floor(start / 1000) }),
  );
  const head = moves.find(({ action, isRecent }) => action !== 'commit' || !isRecent)?.commit;
  const first = (moves.find(({ isRecent }) => !isRecent) ?? moves.at(-1))?.commit;

  function catFile(what: string, commit: string | undefined, path: string): string | undefined {
    const run = commit === undefined ? undefined : askGit(root, ['cat-file', what, `${commit}:./${path}`]);
    return run?.status === 0 ? run.stdout : undefined;
  }
  const has = (commit: string | undefined, path: string): boolean =>
    catFile('-e', commit, path) !== undefined;
  return {
    textOf: (path) => catFile('blob', head, path),
    dropped: (path) => head !== undefined && head !== first && !has(head, path) && has(first, path),
  };
}
