import { grouped } from '../../../platform/text';
import type { Rule } from '../../rule';
import { LINT, hookWith } from '../../json/samples';
import { eachHook } from '../../json/each-hook';

export const hookTimeout: Rule = {
  id: 'hook-timeout',
  severity: 'warning',
  summary: "A hook's `timeout` seems to be in milliseconds, but is read as seconds.",
  example: () => ({
    wrong: hookWith(`${LINT}, "timeout": 30000`),
    right: hookWith(`${LINT}, "timeout": 30`),
  }),
  ...eachHook(({ handler }, { report }) => {
    const node = handler.get('timeout');
    const seconds = Number(node.value ?? 0);
    // Long waits that are meant, such as 1800, 3600 and 86400, are no round numbers of milliseconds.
    if (seconds < 1000 || seconds % 500 !== 0) return;
    // Nobody waits for a hook in the background.
    const isAwaited = handler.get('async').value !== true;
    const outcome = `, so a hook that hangs is given ${grouped(Math.round(seconds / 60))} minutes`;
    report({
      at: node.at,
      severity: isAwaited ? undefined : 'info',
      message: `\`timeout\` is in seconds, not milliseconds${isAwaited ? outcome : ''}.`,
      help: `write \`${seconds / 1000}\``,
    });
  }),
};
