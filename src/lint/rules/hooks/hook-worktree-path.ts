import { commandsIn } from '../../../platform/shell';
import type { Rule } from '../../rule';
import { hookWith } from '../../json/samples';
import { eachProgram, findIn, type Program } from './code/program';

/** Prints something that is not fixed words, on stdout. */
const MAY_PRINT_PATH =
  /\b(?:echo|Write-Output|Write-Host)(?: -n)? +["']?[$/~.][^\n>;&]*(?:$|[;&])|\bprintf +["']?[%$]|(?<![$][({])\b(?:pwd|realpath|mktemp)\b|\b(?:print|log|write|puts)[( ]\s*(?:(?!f?["'`])|f?["'`][$/{%])(?![^\n]*stderr)|^[ \t]*\$\w+[ \t\r]*$|worktreePath/gm;
/** As the last command: a filter, or a program that seems to have been made for this. */
const MAY_ANSWER = /^(?:jq|cat|tail|head|awk|sed|cut|tr)$|worktree|^wt$|hook|claude|\$\{?name/i;
const ONLY_PREPARES = /^(?:git|echo|cd|cp|ln|mkdir)$/;

/** Any of the event's hooks may print the path, so only one that stands alone is judged. */
const standsAlone = ({ hook }: Program): boolean =>
  hook.events.get(hook.event).items.flatMap((group) => group.get('hooks').items).length === 1;

function mayPrintPath(program: Program): boolean {
  const words =
    commandsIn(program.parts.at(-1)?.text ?? '')
      .at(-1)
      ?.map(({ text }) => text) ?? [];
  const mayAnswer = !ONLY_PREPARES.test(words[0] ?? '') && words.some((word) => MAY_ANSWER.test(word));
  return !program.isWhole || mayAnswer || findIn(program, MAY_PRINT_PATH).length > 0;
}

const creating = (command: string): string => `"type": "command", "command": ${JSON.stringify(command)}`;
const CREATE = 'dir="$HOME/trees/$(jq -r .name)"; git worktree add "$dir" >&2';

export const hookWorktreePath: Rule = {
  id: 'hook-worktree-path',
  severity: 'warning',
  summary: 'A `WorktreeCreate` hook does not print the path of the worktree.',
  example: () => ({
    wrong: hookWith(creating(CREATE), 'WorktreeCreate'),
    right: hookWith(creating(`${CREATE} && echo "$dir"`), 'WorktreeCreate'),
  }),
  ...eachProgram((program) => {
    if (program.hook.event !== 'WorktreeCreate' || !standsAlone(program) || mayPrintPath(program))
      return undefined;
    return {
      message:
        'A `WorktreeCreate` hook replaces the making of the worktree, and this one prints no path, so `claude --worktree` and isolated agents fail.',
      help: 'create the worktree and print its path as the last line, or do set-up work in a `SessionStart` hook',
    };
  }),
};
