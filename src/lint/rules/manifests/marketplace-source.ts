import type { JsonFile } from '../../../catalog/json-file';
import type { Tree } from '../../../catalog/tree';
import { joinPath, leavesRoot } from '../../../claude/layout';
import type { DataNode } from '../../../platform/data-node';
import type { Problem, Rule } from '../../rule';
import { LISTED_PLUGIN, marketplaceWith } from '../../json/samples';
import { quoted } from '../../wording';
import { entriesIn, rootOf, sourceFolderOf } from '../../../catalog/declared/plugins';
import { rejectionOf } from './rejection';

function faultOf(file: JsonFile, node: DataNode, source: string, tree: Tree): Problem {
  const folder = sourceFolderOf(file, source);
  if (folder !== undefined) {
    return tree.exists(folder)
      ? { message: 'is a file, not a directory', help: "name the plugin's folder" }
      : {
          message: 'does not exist',
          help: 'correct the path: it starts from the folder that holds `.claude-plugin/`, and a `./` path ignores `pluginRoot`',
        };
  }
  if (/^(\w+:\/\/|git@|github:)/.test(source))
    return {
      message: 'is a URL, but a string must be a relative path',
      help: 'write an object: `{"source": "url", "url": "…"}`',
    };
  if (leavesRoot(source) || source.includes('..')) {
    return {
      message: 'is absolute or has `..`, which may lead outside the marketplace',
      help: 'write a `./` path relative to the folder that holds `.claude-plugin/`',
    };
  }
  const meant = `./${joinPath(source.replaceAll('\\', '/'))}`;
  const isThere = tree.typeOf(joinPath(rootOf(file), meant)) === 'folder';
  return {
    message: source.includes('\\') ? 'has a backslash' : 'does not start with `./`',
    help: isThere
      ? `write ${quoted(meant)}`
      : 'write a `./` path, or an object such as `{"source": "github", "repo": "owner/repo"}`',
    fix: isThere ? node.replacedBy(meant) : undefined,
  };
}

export const marketplaceSource: Rule = {
  id: 'marketplace-source',
  severity: 'error',
  summary: "An entry's `source` is not a `./` path to a folder in the marketplace.",
  fixable: true,
  example: () => ({
    given: LISTED_PLUGIN,
    wrong: marketplaceWith('{ "name": "kit", "source": "kit" }'),
    right: marketplaceWith('{ "name": "kit", "source": "./kit" }'),
  }),
  json(file, { catalog, report }) {
    for (const entry of entriesIn(file, catalog)) {
      const node = entry.node.get('source');
      if (node.text === undefined || entry.dir !== undefined) continue;
      const fault = faultOf(file, node, node.text, catalog.tree);
      const message = `The source ${quoted(node.text)} ${fault.message}, so ${rejectionOf(entry)}.`;
      report({ ...fault, at: node.at, message, stopsLoading: true });
    }
  },
};
