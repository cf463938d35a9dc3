// What a shell command says about itself. It is read as loose words: a wrong guess only has a path looked at.
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { userFolder } from '../../claude/settings/user-setup';
import type { ToolRun } from '../../claude/transcripts/tool-runs';
import { isInside, withSlashes } from '../../platform/paths';
import { changeTimeOf } from '../../platform/change-time';

/** These put other people's work, or the user's own earlier work, into the tree. */
const CHECKOUT =
  /\b(?:git\s+(?:-[cC]\s+\S+\s+|--\S+\s+)*(?:(?:checkout|switch)(?!\s+(?:-q\s+)?-[bBcC]\s+\S+\s*$)|pull|merge|rebase|reset|restore|revert|cherry-pick|stash|clone|submodule|worktree|sparse-checkout|bisect|am)|gh\s+(?:pr\s+checkout|repo\s+(?:clone|sync)))(?![\w-])/;

const READER =
  /^\s*((cat|cd|echo|grep|head|ls|pwd|rg|tail|true|wc|git (diff|log|show|status))(\s[^>(`]*)?)?$/;

const MAKER = /^\s*(cp|echo|cat|chmod|mkdir|printf|sed|tee|touch)\s[^(`]*$/;
const HEREDOC = /(<<-?\s*['"]?(\w+).*)\n[^]*?^\s*\2$/gm;

const WORD = /"([^"\n]*)"|'([^'\n]*)'|[^\s"'<>()=,`]+/g;
const MOST_WORDS = 300;

const partsOf = ({ command = '' }: ToolRun): string[] => command.split(/[;|&\n]+/);

export const onlyReads = (run: ToolRun): boolean =>
  run.command !== undefined && partsOf(run).every((part) => READER.test(part));

/** Any program that is not known might. */
export const mayRemove = (run: ToolRun): boolean =>
  partsOf({ ...run, command: run.command?.replace(HEREDOC, '$1') }).some(
    (part) => !READER.test(part) && !MAKER.test(part),
  );

export const checksOut = (run: ToolRun): boolean => partsOf(run).some((part) => CHECKOUT.test(part));

const wordsOf = (part: string): string[] =>
  [...part.matchAll(WORD)].flatMap(([word, double, single]) => {
    const quoted = double ?? single;
    // Quotes hold either a path with spaces or a program.
    return quoted === undefined ? word : [quoted, ...wordsOf(quoted)];
  });

/** The absolute paths that the words could be, apart from those of a checkout. A glob stands for its folder. */
export function pathsNamedBy(run: ToolRun): string[] {
  const paths = new Set<string>();
  let folder = run.cwd;
  const pathOf = (word: string): string =>
    resolve(folder, word.replace(/^(~|\$HOME|\$\{HOME\})(?=[/\\])/, homedir).replace(/[^/\\]*[*?{$].*/, ''));
  for (const part of partsOf(run)) {
    const words = CHECKOUT.test(part) ? [] : wordsOf(part);
    if (words[0] === 'cd') folder = pathOf(words[1] ?? '');
    else for (const word of words) paths.add(pathOf(word));
    if (paths.size > MOST_WORDS) break;
  }
  return [...paths];
}

const OF_CLAUDE = /\/(\.claude(-plugin)?(\/|$)|(SKILL\.md|CLAUDE(\.local)?\.md|\.mcp\.json)$)/i;
const OF_ANOTHER_PROJECT = /\/(node_modules|\.claude\/worktrees)(\/|$)/;

/** What the commands name that is Claude Code's by its path, since a large project is not searched to the end. */
export const placesNamedBy = (runs: ToolRun[], root: string): string[] =>
  [...new Set(runs.flatMap(pathsNamedBy))].filter((path) => {
    const route = withSlashes(path.slice(root.length));
    const isOurs = OF_CLAUDE.test(route) && !OF_ANOTHER_PROJECT.test(route);
    return isOurs && isInside(root, path) && !isInside(userFolder(), path) && changeTimeOf(path) !== 0;
  });
