// The programs that run a project's tasks by name, and the names that their files define.
import type { Tree } from '../../../catalog/tree';
import { folderOf, joinPath } from '../../../claude/layout';
import { DataNode } from '../../../platform/data-node';
import { matchesIn } from '../../../platform/text';

export interface Runner {
  /** What it calls a task. */
  noun: string;
  /** Finds a call after the start of a command. The last group that matched is the task. */
  call: string;
  /** The files that define tasks. */
  file: RegExp;
  /** The tasks in one such file; undefined if it may have others that cannot be seen. */
  tasksIn: (path: string, tree: Tree) => string[] | undefined;
}

const NAME = String.raw`[a-z][\w:-]*(?<![:-])`;
/** Without `npm run`, a name may be a program's, unless it is like these. */
const SURELY_A_SCRIPT = String.raw`[a-z][\w-]*:[\w:-]*\w|build|dev|lint|format|typecheck|type-check|test`;

function scriptsIn(path: string, tree: Tree): string[] | undefined {
  const json = tree.json(path);
  return json.fault
    ? undefined
    : DataNode.of(json)
        .get('scripts')
        .members.map(({ key }) => key);
}

const groupsIn = (text: string, pattern: RegExp): string[] =>
  matchesIn(text, pattern).map(([, found = '']) => found);

function targetsIn(path: string, tree: Tree): string[] | undefined {
  const { text } = tree.read(path);
  const isSeen = (file: string): boolean =>
    /\.env/.test(file) || (file.endsWith('.mk') && tree.exists(joinPath(folderOf(path), file)));
  const targets = groupsIn(text, /^([^\s#:=][^\n#:=]*)::?(?!:?=)/gm).flatMap((names) =>
    names.trim().split(/\s+/),
  );
  const isOpen =
    targets.some((name) => /^(%|\.DEFAULT)$|^\$[({]\w+[)}]$/.test(name)) || text.includes('$(eval');
  return isOpen || !groupsIn(text, /^[-s]?include +(.*\S)/gm).every(isSeen) ? undefined : targets;
}

function recipesIn(path: string, tree: Tree): string[] | undefined {
  const { text } = tree.read(path);
  const isSeen = (file: string): boolean =>
    file.endsWith('.just') && tree.exists(joinPath(folderOf(path), file));
  if (!groupsIn(text, /^import\?? +["'](.*)["']/gm).every(isSeen)) return undefined;
  return groupsIn(text, /^(?:@|alias +|mod\?? +)?([\w-]+)/gm);
}

export const RUNNERS: Runner[] = [
  {
    noun: 'script',
    call: String.raw`p?npm run(?:-script)? (${NAME})|(?:pnpm|(?:yarn|bun) run|yarn) (${SURELY_A_SCRIPT})|npm (test)`,
    file: /^package\.json$/,
    tasksIn: scriptsIn,
  },
  { noun: 'target', call: `make (${NAME})`, file: /^(GNUm|[Mm])akefile$|\.mk$/, tasksIn: targetsIn },
  {
    noun: 'recipe',
    call: String.raw`just ([a-z][\w-]*\w)`,
    file: /^\.?justfile$|\.just$/i,
    tasksIn: recipesIn,
  },
];

/** In a makefile, `test-%` and `test-$(NAME)` stand for many targets. */
export function defines(task: string, name: string): boolean {
  const [start = '', ...rest] = task.split(/%|\$[({][^)}]*[)}]/);
  return rest.length === 0 ? task === name : name.startsWith(start) && name.endsWith(rest.at(-1) ?? '');
}
