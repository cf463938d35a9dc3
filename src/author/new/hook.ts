import type { Tree } from '../../catalog/tree';
import { HOOK_EVENTS, isToolEvent } from '../../claude/hooks/events';
import { joinPath, type Home } from '../../claude/layout';
import { Failure } from '../../platform/failure';
import { nearest } from '../../platform/nearest';
import { oneLine } from '../../platform/text';
import type { Draft } from './draft';
import { withItem } from './register';
import { wordsOf, type NewRequest } from './request';
import { hookScript } from './templates';

function checkEvent(event: string, matcher: string | undefined): void {
  const known = HOOK_EVENTS.get(event);
  if (!known) {
    const meant = nearest(event, HOOK_EVENTS.keys());
    const remedy = meant ? `Did you mean ${meant}?` : `Give one of ${[...HOOK_EVENTS.keys()].join(', ')}.`;
    throw new Failure(`"${event}" is not a hook event. ${remedy}`);
  }
  if (matcher !== undefined && known.subject === undefined)
    throw new Failure(`${event} ignores a matcher. Leave --matcher out.`);
}

/** The script's path, from the variable that the client sets for this kind of home. */
function scriptArgument(tree: Tree, home: Home, route: string): string {
  if (home.type === 'plugin') return `\${CLAUDE_PLUGIN_ROOT}/${route}`;
  return home.type === 'user'
    ? tree.absolute(joinPath(home.dir, route))
    : `\${CLAUDE_PROJECT_DIR}/.claude/${route}`;
}

/** A Node script in exec form, since that needs no shell, no quoting and no execute bit on any system. */
export function hookDraft(tree: Tree, home: Home, request: NewRequest): Draft {
  const { name, description, event = 'PostToolUse' } = request;
  checkEvent(event, request.matcher);
  const matcher = request.matcher ?? (isToolEvent(event) ? 'Write|Edit' : undefined);
  const route = `hooks/${name}.mjs`;
  const handler = {
    type: 'command',
    command: 'node',
    args: [scriptArgument(tree, home, route)],
    timeout: 10,
  };
  const settings = joinPath(home.dir, home.type === 'plugin' ? 'hooks/hooks.json' : 'settings.json');
  const content = hookScript(oneLine(description ?? `The ${wordsOf(name)} hook.`), event);
  return {
    files: [{ path: joinPath(home.dir, route), content, executable: true }],
    registration: withItem(tree, settings, ['hooks', event], { matcher, hooks: [handler] }),
    notes: [
      `It runs on ${event}${matcher ? ` for ${matcher}` : ''}, and does nothing until you fill in \`answer\`.`,
    ],
  };
}
