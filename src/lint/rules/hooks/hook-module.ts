import type { Catalog } from '../../../catalog/catalog';
import { folderOf, joinPath } from '../../../claude/layout';
import { DataNode } from '../../../platform/data-node';
import type { Files, Problem, Rule } from '../../rule';
import { manifestWith } from '../../json/samples';
import { quoted } from '../../wording';

const MAY_EXPORT_REGISTER = /\bexport\b[^=;(]{0,500}\bregister\b|\bexport \*|\bexports\b/;

function moduleProblem(written: string, folder: string, { tree, gitignore }: Catalog): Problem | undefined {
  const path = joinPath(folder, written);
  if (tree.typeOf(path) !== 'file') {
    if (gitignore.ignores(path)) return undefined;
    return {
      message: `The hooks module ${quoted(written)} does not exist, so none of its hooks run.`,
      help: "name the file, with its extension and no variable, from this file's folder",
    };
  }
  const { text, unreadable } = tree.read(path);
  if (unreadable !== undefined || MAY_EXPORT_REGISTER.test(text)) return undefined;
  return {
    message: `The hooks module ${quoted(written)} does not export \`register\`, so it fails to load.`,
    help: 'add `export function register(on) {…}`',
  };
}

const naming = (path: string): Files => ({ 'hooks/hooks.json': `{ "modules": ["${path}"] }\n` });

export const hookModule: Rule = {
  id: 'hook-module',
  severity: 'error',
  summary: "The `modules` of a plugin's hooks file does not name one file that exports `register`.",
  example: () => ({
    given: { ...manifestWith('"version": "1.0.0"'), 'hooks/guard.ts': 'export function register(on) {}\n' },
    wrong: naming('./hooks/guard.ts'),
    right: naming('./guard.ts'),
  }),
  json(file, { catalog, report }) {
    const modules = DataNode.of(file.json).get('modules');
    if (file.kind !== 'hooks' || !modules.exists) return;
    const [first, second] = modules.items;
    if (!modules.isArray || second || (first && first.text === undefined)) {
      report({
        at: modules.at,
        message: '`modules` must be an array that holds one path, so none of the hooks in this file run.',
        help: 'name one module, which may import others',
      });
    } else if (first?.text !== undefined) {
      const problem = moduleProblem(first.text, folderOf(file.path), catalog);
      if (problem) report({ ...problem, at: first.at });
    }
  },
};
