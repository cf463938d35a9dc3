import type { Rule } from '../../rule';
import { hookWith } from '../../json/samples';
import { eachHook } from '../../json/each-hook';

/** Such an exit reports that the hook cannot work, and is not meant to block. */
const PRECONDITION = /\b(command -v|which|cd) [^;|]{0,200}\|\| ?exit 1/g;

const guard = (code: number): string => `"type": "command", "command": "echo Blocked >&2; exit ${code}"`;

export const hookCannotBlock: Rule = {
  id: 'hook-cannot-block',
  severity: 'warning',
  summary: 'A `PreToolUse` command means to block the call, but exits with 1 or runs in the background.',
  example: () => ({
    wrong: hookWith(guard(1), 'PreToolUse', 'WebFetch'),
    right: hookWith(guard(2), 'PreToolUse', 'WebFetch'),
  }),
  ...eachHook(({ event, handler }, { report }) => {
    const command = handler.get('command');
    const { text = '' } = command;
    if (event !== 'PreToolUse') return;
    const blocks = /\bexit[ (]2\b|permissionDecision/.test(text);
    if (blocks && handler.get('async').value === true && !handler.has('asyncRewake')) {
      report({
        at: handler.get('async').at,
        message: 'An `async` hook runs in the background, so it cannot block the tool call.',
        help: 'remove `async`',
      });
    } else if (
      !blocks &&
      /\bexit[ (]1\b/.test(text.replace(PRECONDITION, '')) &&
      handler.get('onFailure').text !== 'block'
    ) {
      report({
        at: command.at,
        message: 'Exit code 1 is a non-blocking error, so the tool call goes ahead.',
        help: 'use `exit 2` to block it',
      });
    }
  }),
};
