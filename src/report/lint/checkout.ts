import { isAbsolute, relative } from 'node:path';
import { joinPath } from '../../claude/layout';
import { findUpward, isInside, realPathOf, withSlashes } from '../../platform/paths';

/** Gives a finding's path from the top of the repository, where a code host starts. The root may be a package below it. */
export function checkoutPaths(root: string): (path: string) => string {
  // On a runner that has no git, the checkout is an unpacked archive.
  const top = findUpward(root, '.git') ?? realPathOf(process.env.GITHUB_WORKSPACE || root);
  const folder = isInside(top, root) ? withSlashes(relative(top, root)) : '';
  return (path) => (isAbsolute(path) ? path : joinPath(folder, path));
}
