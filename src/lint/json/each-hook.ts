// Lets a rule about hooks be written once for all the places that declare them.
import {
  hookSetsInJson,
  hookSetsInMarkdown,
  type Group,
  type Hook,
  type HookSet,
} from '../../catalog/declared/hooks';
import { HOOK_EVENTS } from '../../claude/hooks/events';
import { validate } from '../../claude/hooks/handler.schema.json';
import { eachFound, type Each } from './each-found';

export const eachHookSet: Each<HookSet> = eachFound(hookSetsInJson, hookSetsInMarkdown);

/** Checks each well-formed matcher group of a known event. The others are `hook-shape`'s and `hook-event`'s. */
export const eachGroup: Each<Group> = (check) =>
  eachHookSet((set, context) => {
    for (const { key: event, items } of set.events.members.filter(({ key }) => HOOK_EVENTS.has(key))) {
      for (const group of items) if (group.get('hooks').isArray) check({ ...set, event, group }, context);
    }
  });

/** Checks each well-formed handler. */
export const eachHook: Each<Hook> = (check) =>
  eachGroup((group, context) => {
    for (const handler of group.group.get('hooks').items)
      if (validate(handler.value)) check({ ...group, handler }, context);
  });
