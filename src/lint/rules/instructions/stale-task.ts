import type { Catalog } from '../../../catalog/catalog';
import { folderOf, isAtOrBelow, joinPath } from '../../../claude/layout';
import { nearest } from '../../../platform/nearest';
import { matchesIn } from '../../../platform/text';
import type { Rule } from '../../rule';
import { quoted } from '../../wording';
import { filesByName, isCommand, isDenied, subjectFolderOf } from './repository';
import { defines, RUNNERS, type Runner } from './runners';

const callsOf = ({ call }: Runner): RegExp =>
  new RegExp(
    String.raw`(?<=^[ \t]{0,8}(?:\$ )?|\`|&& )(?:${call})(?=[ \t\`;]|\r?$)(?![^\n\`]{0,80}(?:--if-present| -C | -f |--prefix))`,
    'gm',
  );

/** The repository's tasks, if none of them is `name`. A monorepo's instructions speak of any of its packages. */
function tasksWithout(name: string, runner: Runner, folder: string, catalog: Catalog): string[] | undefined {
  const { tree } = catalog;
  const tasksIn = (paths: string[]): string[] | undefined => {
    const lists = paths.map((path) => runner.tasksIn(path, tree));
    const tasks = lists.flatMap((list) => list ?? []);
    return lists.includes(undefined) || tasks.some((task) => defines(task, name)) ? undefined : tasks;
  };
  const near = [folder, ''].flatMap((dir) =>
    [...tree.list(dir).keys()].filter((file) => runner.file.test(file)).map((file) => joinPath(dir, file)),
  );
  if (!tasksIn(near)) return undefined;
  const paths = [...(filesByName(catalog) ?? [])].flatMap(([file, paths]) =>
    runner.file.test(file) ? paths : [],
  );
  const isInReach = (path: string): boolean =>
    isAtOrBelow(folderOf(path), folder) || isAtOrBelow(folder, path);
  return paths.some(isInReach) ? tasksIn(paths) : undefined;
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
    const { text } = entry.source;
    for (const runner of RUNNERS) {
      const seen = new Set<string>();
      for (const match of matchesIn(text, callsOf(runner))) {
        const name = match.findLast(Boolean) ?? '';
        if (seen.has(name) || isDenied(text, match.index)) continue;
        const tasks = tasksWithout(name, runner, folder, catalog);
        if (tasks && !isCommand(entry, match.index, catalog)) continue;
        seen.add(name);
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
