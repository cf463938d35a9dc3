// What a shell command says about itself. It is read as loose words: a wrong guess only has a path looked at.
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { ToolRun } from '../../claude/transcripts/tool-runs';

/** These put other people's work, or the user's own earlier work, into the tree. */
const CHECKOUT =
  /\b(?:git\s+(?:-[cC]\s+\S+\s+|--\S+\s+)*(?:(?:checkout|switch)(?!\s+(?:-q\s+)?-[bBcC]\s+\S+\s*$)|pull|merge|rebase|reset|restore|revert|cherry-pick|stash|clone|submodule|worktree|sparse-checkout|bisect|am)|gh\s+(?:pr\s+checkout|repo\s+(?:clone|sync)))(?![\w-])/;

const WORD = /"([^"\n]*)"|'([^'\n]*)'|[^\s"'<>()=,`]+/g;
const MOST_WORDS = 300;

const partsOf = ({ command = '' }: ToolRun): string[] => command.split(/[;|&\n]+/);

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
