// Variables that guides teach for what really arrives on stdin.
import type { Hook } from '../../../catalog/declared/hooks';
import { findIn, type Match, type Program } from './code/program';

/** Names that can hardly be meant for anything else. */
export const TAUGHT = String.raw`(?:CLAUDE_)?TOOL_(?:USE_)?(?:NAME|INPUT|OUTPUT|RESULT|RESPONSE|ARG|PARAM)\w*|CLAUDE_(?:(?:EDITED_|CHANGED_|MODIFIED_)?FILE(?:_?PATHS?|S)?|(?:BASH_)?COMMAND|(?:USER_)?PROMPT|NOTIFICATION|HOOK_(?:INPUT|EVENT\w*|DATA))|USER_PROMPT`;
/** A script may have these from its caller, but the hook's own command has no caller. */
const PLAIN =
  '(?:EDITED_|CHANGED_|MODIFIED_|TARGET_)?FILE(?:_?PATHS?|_?NAME|S)?|COMMAND|PROMPT|ARGUMENTS|HOOK_INPUT|file(?:_?[pP]ath)?|tool_(?:input|name)';

export const INPUT_VARIABLE = new RegExp(String.raw`\$\{?(?:env:)?(${TAUGHT}|${PLAIN})\b`, 'g');
const READ = String.raw`(?:\$\{?(?:env:)?|\benv\.|\b(?:environ\.get\(|environ\[|getenv\(|env\[)["'])`;

/** Whether the code, or the settings file that holds the hook, gives a variable its value. */
export function isSet(name: string, text: string, hook: Hook | undefined): boolean {
  const setting = [
    String.raw`\b${name}=`,
    String.raw`(?:\b(?:for|read)|--arg\w*) (?:[\w'" -]{0,40} )?${name}\b`,
    // PowerShell and jq
    String.raw`\$(?:env:)?${name} +(?:=[^=~]|in )|\bas \$${name}\b`,
  ].join('|');
  return hook?.holder?.get('env').has(name) === true || new RegExp(setting).test(text);
}

/** The first read of a variable that the code does not set itself. @param names a pattern */
export const unsetVariableIn = (program: Program, names: string): Match | undefined =>
  findIn(program, new RegExp(String.raw`${READ}(${names})\b`, 'g')).find(
    ({ found }) => !isSet(found, program.text, program.hook),
  );
