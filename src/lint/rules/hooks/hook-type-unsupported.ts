import { HOOK_EVENTS } from '../../../claude/hooks/events';
import type { Rule } from '../../rule';
import { hookWith } from '../../json/samples';
import { eachHook } from '../../json/each-hook';

export const hookTypeUnsupported: Rule = {
  id: 'hook-type-unsupported',
  severity: 'warning',
  summary: 'A handler is of a type that its event does not run.',
  example: () => ({
    wrong: hookWith('"type": "prompt", "prompt": "Read NOTES.md."', 'SessionStart'),
    right: hookWith('"type": "command", "command": "cat NOTES.md"', 'SessionStart'),
  }),
  ...eachHook(({ event, handler }, { report }) => {
    const { text: type = '' } = handler.get('type');
    if (!HOOK_EVENTS.get(event)?.refuses?.includes(type)) return;
    report({
      at: handler.get('type').at,
      message: `Hooks of type \`${type}\` are not supported on \`${event}\`, so this one never runs.`,
      help: 'use a `command` hook',
    });
  }),
};
