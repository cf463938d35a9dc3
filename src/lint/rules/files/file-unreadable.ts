import { isAbsolute } from 'node:path';
import type { Source } from '../../../catalog/source';
import { LEAVES_PROJECT, type Tree } from '../../../catalog/tree';
import { folderOf, nameOf, type Home } from '../../../claude/layout';
import { MAX_FILE_BYTES } from '../../../platform/read';
import type { Context, Problem, Rule } from '../../rule';
import { quoted } from '../../wording';

/** What the link says that leads nowhere, be it the file or a folder on the way to it. */
function missingTarget(tree: Tree, path: string): string | undefined {
  const folder = folderOf(path);
  if (folder === path) return undefined;
  if (!tree.list(folder).get(nameOf(path))?.isLink) return missingTarget(tree, folder);
  return tree.missingTargetOf(path);
}

function brokenLink(target: string): Problem {
  const message = `The file cannot be read: it is reached by a link to ${quoted(target)}, which does not exist.`;
  if (!isAbsolute(target)) return { message, help: 'point the link at where the file is now, or remove it' };
  return {
    message: `${message} An absolute link works only on the machine where it was made.`,
    help: 'commit the file itself, or link to it by a relative path within the project',
  };
}

function check(
  { path, source, home }: { path: string; source: Source; home: Home | undefined },
  { catalog, report }: Context,
): void {
  if (source.unreadable === undefined || source.size > MAX_FILE_BYTES) return;
  const target = missingTarget(catalog.tree, path);
  if (target !== undefined) report(brokenLink(target));
  else if (source.unreadable !== LEAVES_PROJECT)
    report({ message: `The file cannot be read: ${source.unreadable}.`, help: 'check its permissions' });
  else
    report({
      message: `The file is not checked: ${LEAVES_PROJECT}. Claude Code follows the link where its target exists.`,
      help: 'lint it where it really lies, or copy it into the project',
      // Sharing by a link is sound for one's own machine, but a plugin is for others' too.
      severity: home?.type === 'plugin' ? 'warning' : 'info',
    });
}

export const fileUnreadable: Rule = {
  id: 'file-unreadable',
  severity: 'warning',
  summary: 'A file cannot be read, or lies behind a link that is broken or leaves the project.',
  seesUndecoded: true,
  anyDocument: true,
  markdown: check,
  json: check,
};
