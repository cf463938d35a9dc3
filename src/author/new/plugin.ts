import type { Catalog } from '../../catalog/catalog';
import { joinPath } from '../../claude/layout';
import { isReservedPluginName } from '../../claude/plugins/reserved-names';
import { Failure } from '../../platform/failure';
import { askGit } from '../../platform/git';
import { isTaken, jsonText, type Draft } from './draft';
import { wordsOf, type NewRequest } from './request';
import { standaloneDraft } from './standalone';
import { pluginReadme } from './templates';

function gitUserName(root: string): string | undefined {
  const { status, stdout } = askGit(root, ['config', 'user.name']);
  return status === 0 ? stdout.trim() || undefined : undefined;
}

export function pluginDraft(catalog: Catalog, request: NewRequest): Draft {
  const { tree, root } = catalog;
  const { name, base, from, description = `Tools for ${wordsOf(name)}.` } = request;
  if (isReservedPluginName(name))
    throw new Failure(
      `Claude Code keeps plugin names like "${name}" for Anthropic. Name it for what it does.`,
    );
  const folder = joinPath(tree.pathOf(base), name);
  if (isTaken(tree.absolute(folder)) && (tree.typeOf(folder) !== 'folder' || tree.list(folder).size > 0))
    throw new Failure(`${folder} already exists. Choose another name, or move it away.`);

  const contents: Draft =
    from === undefined
      ? { files: [], notes: [`Add to it with \`fingerpost new skill <name>\`, run in ${folder}.`] }
      : standaloneDraft(catalog, from, request);
  // Strict validation asks for all four.
  const author = { name: gitUserName(root) ?? `The ${name} authors` };
  const manifest = { name, version: '0.1.0', description, author };
  const files = [
    { path: '.claude-plugin/plugin.json', content: jsonText(manifest) },
    { path: 'README.md', content: pluginReadme(name) },
    ...contents.files,
  ];
  return { ...contents, files: files.map((file) => ({ ...file, path: joinPath(folder, file.path) })) };
}
