import { isFixture } from '../../../catalog/intent';
import { HOOK_EVENTS, isGuardEvent } from '../../../claude/hooks/events';
import { validate } from '../../../claude/hooks/handler.schema.json';
import type { DataNode } from '../../../platform/data-node';
import { stringsIn } from '../../../platform/values';
import type { Problem, Rule } from '../../rule';
import { LINT, hookWith, settingsWith } from '../../json/samples';
import { problemOf, schemaFaults, type Fault } from '../../json/schema-faults';
import { listed, quoted, sortOf } from '../../wording';
import { eachHookSet } from '../../json/each-hook';
import type { HookSet } from '../../../catalog/declared/hooks';

const GROUP = '`{"matcher": "…", "hooks": [{"type": "command", "command": "…"}]}`';

function groupFaults(group: DataNode): Fault[] {
  const [matcher, handlers] = [group.get('matcher'), group.get('hooks')];
  if (!handlers.isArray) {
    const cause = handlers.exists
      ? `${quoted(handlers.label)} is ${sortOf(handlers.value)} but must be an array of handlers`
      : `An item of ${quoted(group.label.slice(0, -2))} is missing its nested \`hooks\` array: handlers must be wrapped in a matcher group`;
    return [{ node: handlers.exists ? handlers : group, cause, help: `write ${GROUP}` }];
  }
  const faults = handlers.items.flatMap((handler) => schemaFaults(validate, handler));
  if (!matcher.exists || matcher.text !== undefined) return faults;
  const names = stringsIn(matcher.value);
  const isListOfNames = names.length > 0 && names.length === matcher.items.length;
  return faults.concat({
    node: matcher,
    cause: `The \`matcher\` is ${sortOf(matcher.value)} but must be a string`,
    help: 'write one string, such as `"Edit|Write"`, or leave it out to match everything',
    fix: isListOfNames && !names.includes('*') ? matcher.replacedBy(names.join('|')) : undefined,
  });
}

/** What the client would reject in the value of one event. */
export function eventFaults(event: DataNode): Fault[] {
  if (event.isArray) return event.items.flatMap(groupFaults);
  if (event.value === null) return [];
  const cause = `${quoted(event.label)} is ${sortOf(event.value)} but must be an array of matcher groups`;
  return [{ node: event, cause, help: `write an array of ${GROUP}` }];
}

function withOutcome(fault: Fault, { place, file }: HookSet, losesAll: boolean): Problem {
  if (!losesAll) return problemOf(fault, 'it never runs');
  if (place === 'settings')
    return problemOf(fault, 'Claude Code ignores this whole file, permission rules included');
  if (place === 'skill') return problemOf(fault, "none of this skill's hooks run");
  const lost = place === 'agent' ? 'the agent' : 'the whole plugin';
  return { ...problemOf(fault, `${lost} fails to load`), stopsLoading: !isFixture(file) };
}

/** Faults in what surrounds the events. */
function frameProblems(set: HookSet): Problem[] {
  const { events, holder, place } = set;
  const loose = holder?.members.filter(({ key }) => HOOK_EVENTS.has(key)) ?? [];
  if (loose[0]) {
    const names = loose.map(({ key }) => key);
    const cause = `Events must be under a \`hooks\` key, but the top level has ${listed(names, 'and')}`;
    const fault = { node: loose[0], cause, help: 'wrap the events in `"hooks": {…}`' };
    return [withOutcome(fault, set, names.some(isGuardEvent))];
  }
  if (!events.exists) {
    if (place !== 'hooks file' || holder?.has('modules')) return [];
    return [
      {
        message: 'The required `hooks` key is missing, so the file fails to load.',
        help: 'write `{"hooks": {"<event>": […]}}`',
      },
    ];
  }
  if (events.get('hooks').isObject) {
    const cause = 'The events are nested in a second `hooks` key';
    return [
      problemOf({ node: events.get('hooks'), cause, help: 'remove the inner wrapper' }, 'they never run'),
    ];
  }
  if (events.isObject || (place === 'settings' && !events.text && events.items.length === 0)) return [];
  const cause = `\`hooks\` is ${sortOf(events.value)} but must be an object keyed by event name`;
  return [
    withOutcome({ node: events, cause, help: `map each event to an array of ${GROUP}` }, set, events.isArray),
  ];
}

export const hookShape: Rule = {
  id: 'hook-shape',
  severity: 'error',
  summary:
    'Hooks are not nested as event, matcher group and handler, or a handler has a missing or wrong value.',
  fixable: true,
  example: () => ({ wrong: settingsWith(`"hooks": { "Stop": [{ ${LINT} }] }`), right: hookWith(LINT) }),
  ...eachHookSet((set, { report }) => {
    frameProblems(set).forEach(report);
    for (const event of set.events.members.filter(({ key }) => HOOK_EVENTS.has(key))) {
      for (const fault of eventFaults(event)) report(withOutcome(fault, set, isGuardEvent(event.key)));
    }
  }),
};
