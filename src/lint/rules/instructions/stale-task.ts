import type { Catalog } from '../../../catalog/catalog';
import type { Tree } from '../../../catalog/tree';
import { folderOf, isAtOrBelow, joinPath } from '../../../claude/layout';
import { nearest } from '../../../platform/nearest';
import { matchesIn } from '../../../platform/text';
import { MAX_PLACES } from '../../markdown/paths';
import type { Rule } from '../../rule';
import { filesByName } from '../../markdown/files-by-name';
import { quoted } from '../../wording';
import { isCommand, isDenied, subjectFolderOf } from './repository';
import { defines, RUNNERS, type Runner } from './runners';

const callsOf = ({ call }: Runner): RegExp =>
  new RegExp(
    String.raw`(?<=^[ \t]{0,8}(?:\$ )?|\`|&& )(?:${call})(?=[ \t\`;]|\r?$)(?![^\n\`]{0,80}(?:--if-present| -C | -f |--prefix))`,
    'gm',
  );

/** The tasks that these files define, unless one of them is `name` or may be. */
function tasksWithout(name: string, runner: Runner, paths: string[], tree: Tree): string[] | undefined {
  const lists = paths.map((path) => runner.tasksIn(path, tree));
  const tasks = lists.flatMap((list) => list ?? []);
  return lists.includes(undefined) || tasks.some((task) => defines(task, name)) ? undefined : tasks;
}

const filesNear = (folder: string, { file }: Runner, tree: Tree): string[] =>
  [folder, ''].flatMap((dir) =>
    [...tree.list(dir).keys()].filter((name) => file.test(name)).map((name) => joinPath(dir, name)),
  );

/** A monorepo's instructions speak of any of its packages. Without a file above or below, they speak of another project. */
function filesAnywhere(folder: string, { file }: Runner, catalog: Catalog): string[] | undefined {
  const paths = [...(filesByName(catalog) ?? [])].flatMap(([name, paths]) => (file.test(name) ? paths : []));
  const isInReach = (path: string): boolean =>
    isAtOrBelow(folderOf(path), folder) || isAtOrBelow(folder, path);
  return paths.some(isInReach) ? paths : undefined;
}

export const staleTask: Rule = {
  id: 'stale-task',
  severity: 'warning',
  summary:
    'An instruction file or a rule names a package script, or a make or just target, that does not exist.',
  example: () => ({
    given: { 'package.json': '{ "scripts": { "check": "eslint ." } }\n' },
    wrong: { 'CLAUDE.md': 'Run `npm run lint` before you commit.\n' },
    right: { 'CLAUDE.md': 'Run `npm run check` before you commit.\n' },
  }),
  markdown(entry, { catalog, report }) {
    const folder = subjectFolderOf(entry, catalog);
    if (folder === undefined) return;
    const { tree } = catalog;
    const { text } = entry.source;
    for (const runner of RUNNERS) {
      const seen = new Set<string>();
      for (const match of matchesIn(text, callsOf(runner)).slice(0, MAX_PLACES)) {
        const name = match.findLast(Boolean) ?? '';
        if (seen.has(name) || isDenied(text, match.index)) continue;
        const isSuspect = tasksWithout(name, runner, filesNear(folder, runner, tree), tree) !== undefined;
        if (isSuspect && !isCommand(entry, match.index, catalog)) continue;
        seen.add(name);
        const files = isSuspect ? filesAnywhere(folder, runner, catalog) : undefined;
        const tasks = files && tasksWithout(name, runner, files, tree);
        if (!tasks) continue;
        const meant = nearest(name, tasks);
        report({
          at: match.index,
          message: `The repository has no ${runner.noun} ${quoted(name)}, so ${quoted(match[0])} fails.`,
          help:
            meant === undefined
              ? `name a ${runner.noun} that exists, or remove the mention`
              : `did you mean ${quoted(meant)}?`,
        });
      }
    }
  },
};
