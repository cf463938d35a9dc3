import { eventBehind, HOOK_EVENTS } from '../../../claude/hooks/events';
import type { DataNode } from '../../../platform/data-node';
import { nearest, spelledAlike } from '../../../platform/nearest';
import type { Rule } from '../../rule';
import { LINT, hookWith } from '../../json/samples';
import { quoted } from '../../wording';
import { eachHookSet } from '../../json/each-hook';
import { eventFaults } from './hook-shape';

/** A comment, an event that was switched off by renaming it, or the wrapper that `hook-shape` reports. */
const isDeliberate = ({ key, isObject }: DataNode): boolean =>
  !/^[a-z]/i.test(key) || /^(description|comment)$/.test(key) || (key === 'hooks' && isObject);

function helpFor(name: string, meant: string | undefined): string {
  if (meant !== undefined) return `use \`${meant}\``;
  const { event, matcher } = eventBehind(name) ?? {};
  if (event === undefined)
    return 'use an event such as `PreToolUse`, `PostToolUse`, `SessionStart` or `Stop`';
  return matcher === undefined ? `use \`${event}\`` : `use \`${event}\` with the matcher \`${matcher}\``;
}

export const hookEvent: Rule = {
  id: 'hook-event',
  severity: 'warning',
  summary: 'Hooks are registered for an event that Claude Code does not have.',
  fixable: true,
  example: () => ({
    wrong: hookWith(LINT, 'PostFileEdit'),
    right: hookWith(LINT, 'PostToolUse', 'Edit|Write'),
  }),
  ...eachHookSet(({ events }, { report }) => {
    const unknown = events.members.filter((node) => !HOOK_EVENTS.has(node.key) && !isDeliberate(node));
    // One handler written where the events belong is one mistake, not one for each of its keys.
    if (unknown[0] && (events.has('command') || events.has('matcher'))) {
      report({
        at: events.at,
        message:
          'This hook is not under an event name, so it never runs: `hooks` must be an object keyed by event.',
        help: 'write `{"<event>": [{"hooks": [{"type": "command", "command": "…"}]}]}`',
      });
      return;
    }
    for (const node of unknown) {
      const meant = nearest(node.key, HOOK_EVENTS.keys());
      const isRespelt = meant !== undefined && spelledAlike(meant, node.key);
      report({
        at: node.at,
        // Any other name may be a newer client's.
        severity: isRespelt ? 'error' : 'warning',
        message: `Unknown hook event ${quoted(node.key)}: its hooks never run.${isRespelt ? ' Event names are case-sensitive.' : ''}`,
        help: helpFor(node.key, meant),
        // Malformed hooks do more harm under a real event than under none.
        fix:
          isRespelt && !events.has(meant) && eventFaults(node).length === 0
            ? node.renamedTo(meant)
            : undefined,
      });
    }
  }),
};
