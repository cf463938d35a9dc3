// The hooks of a session, one part for each handler.
import { hookSetsInJson, hookSetsInMarkdown, type HookSet } from '../../catalog/declared/hooks';
import { originOfHome } from '../../catalog/declared/origin';
import { eventBehind, HOOK_EVENTS } from '../../claude/hooks/events';
import { joinPath, nameOf, type Home } from '../../claude/layout';
import type { Given, Layer } from '../../claude/settings/layers';
import { pluginOptions } from '../../claude/settings/user-setup';
import { DataNode } from '../../platform/data-node';
import { JsonDocument } from '../../platform/json';
import { nearest } from '../../platform/nearest';
import type { Span } from '../../platform/text';
import { isRecord, stringsIn } from '../../platform/values';
import { bareMode, fileOf, pluginOnlyPolicy } from '../bars';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { launchCauses, scriptFilesOf } from './programs';

/** @param owner a plugin that the organisation enables counts as managed */
function switchesOn(session: Session, owner: Layer['scope'] | 'plugin'): Cause[] {
  const { settings } = session;
  const isManaged = owner === 'managed';
  const offIn = (scope?: Layer['scope']): Given | undefined => settings.on('disableAllHooks', scope);
  // A repository's shared file cannot turn back on what the user has turned off.
  const isOverruled = settings.get('disableAllHooks', 'local') ?? settings.get('disableAllHooks', 'managed');
  const allOff = isManaged ? offIn('managed') : (offIn() ?? (isOverruled ? undefined : offIn('user')));
  const managedOnly = isManaged ? undefined : settings.on('allowManagedHooksOnly', 'managed');
  const causes = [
    ...bareMode(session),
    ...(isManaged || owner === 'plugin' ? [] : pluginOnlyPolicy(session, 'hooks')),
  ];
  if (allOff) {
    const message = '`disableAllHooks` is true, so hooks are disabled and it never runs.';
    causes.push({
      step: 'enabled',
      reason: 'disabled',
      message,
      help: 'remove that setting',
      path: fileOf(session, allOff),
    });
  }
  if (managedOnly) {
    const message =
      "Your organisation's managed settings have `allowManagedHooksOnly`, so every other hook is dropped in silence.";
    causes.push({
      step: 'enabled',
      reason: 'policy',
      message,
      help: 'ask your administrator',
      path: fileOf(session, managedOnly),
    });
  }
  return causes;
}

/** A hook gets no default for an option. A sensitive one is kept where we cannot see it. */
function unsetOption({ settings }: Session, handler: DataNode, path: string, home?: Home): Cause[] {
  const options = home?.manifest.userConfig;
  if (!isRecord(options) || home?.plugin === undefined || settings.isolated) return [];
  const [args, given] = [stringsIn(handler.get('args').value).join(' '), pluginOptions(home.plugin)];
  const [key] =
    Object.entries(options).find(
      ([one, option]) =>
        args.includes(`\${user_config.${one}}`) && !(one in given) && !(isRecord(option) && option.sensitive),
    ) ?? [];
  if (key === undefined) return [];
  const message = `It needs the plugin's option \`${key}\`, which is not set, so it fails: a hook is not given a \`userConfig\` default.`;
  return [{ step: 'runs', reason: 'variable-unset', message, help: 'set the option in /plugin', path }];
}

const spanOf = ({ at, written = ' ' }: DataNode): Span => ({ start: at, end: at + written.length });

/** The handler, its event's key, and its group but for the other handlers. */
function spansOf(event: DataNode, group: DataNode, handler: DataNode): Span[] {
  const keys = [event, group, ...group.members].map(({ at }) => ({ start: at, end: at + 1 }));
  const matcher = group.get('matcher');
  const value = matcher.exists
    ? [{ start: matcher.at, end: spanOf(matcher).end + '"matcher":  '.length }]
    : [];
  return [spanOf(handler), ...keys, ...value];
}

export function partsOfSet(session: Session, set: HookSet, barred: Cause[], home?: Home): Part[] {
  const { file: path, origin } = set;
  return set.events.members.flatMap((event) => {
    const id = event.key;
    const meant = HOOK_EVENTS.has(id)
      ? undefined
      : (nearest(id, HOOK_EVENTS.keys()) ?? eventBehind(id)?.event);
    const unknown: Cause[] = HOOK_EVENTS.has(id)
      ? []
      : [
          {
            step: 'loads',
            reason: 'hook-event',
            message: `Claude Code has no event \`${id}\`, so it never runs.`,
            help: `use ${meant ?? 'one of its events'}`,
            path,
          },
        ];
    return event.oneOrMany.flatMap((group) =>
      (group.get('hooks').isArray ? group.get('hooks').items : [group]).map((node): Part => {
        const words = [node.get('command'), ...node.get('args').items].flatMap(({ text }) => text ?? []);
        const inShell = !node.has('args');
        const launch = { what: 'hook', node, origin, inShell } as const;
        const files = (words.join(' ').match(/[\w.-]+\.\w+(?=["'\s]|$)/g) ?? []).map(nameOf);
        const isPowerShell = node.get('shell').text === 'powershell';
        return {
          kind: 'hook',
          id,
          aliases: [
            'hooks',
            ...stringsIn(meant),
            ...files,
            ...files.map((name) => name.replace(/\.\w+$/, '')),
          ],
          path,
          home,
          scripts: scriptFilesOf(session, launch, home).map(({ file }) => file),
          spans: spansOf(event, group, node),
          commands: [
            words.join(' ') || (node.get('url').text ?? node.get('type').text ?? ''),
            ...stringsIn(node.get('statusMessage').text),
          ],
          causes: [
            ...barred,
            ...unknown,
            ...unsetOption(session, node, path, home),
            ...(isPowerShell ? [] : launchCauses(session, launch, path, home)),
          ],
        };
      }),
    );
  });
}

export function hooksInSettings(session: Session): Part[] {
  const { catalog, settings } = session;
  const { tree } = catalog;
  return settings.layers.flatMap(({ scope, file, values }) => {
    if (!isRecord(values.hooks)) return [];
    const path = tree.pathOf(file);
    const json = {
      path,
      kind: 'settings',
      home: catalog.homeOf(path),
      source: tree.read(path),
      json: tree.json(path),
    } as const;
    return hookSetsInJson(json, catalog).flatMap((set) =>
      partsOfSet(session, set, switchesOn(session, scope)),
    );
  });
}

export function hooksInPlugin(session: Session, home: Home, key: string, barred: Cause[]): Part[] {
  const { catalog, settings } = session;
  const manifest = joinPath(home.dir, '.claude-plugin/plugin.json');
  const paths = ['hooks/hooks.json', ...stringsIn(home.manifest.hooks)].map((file) =>
    joinPath(home.dir, file),
  );
  const sets = [...new Set([...paths, manifest])]
    .filter(catalog.tree.exists)
    .flatMap((path) => catalog.jsonFileAt(path) ?? [])
    .flatMap((file) => hookSetsInJson(file, catalog));
  // A plugin that is declared only in a marketplace entry has them there.
  if (!catalog.tree.exists(manifest) && isRecord(home.manifest.hooks)) {
    const events = DataNode.of(new JsonDocument(JSON.stringify(home.manifest.hooks)));
    sets.push({ events, place: 'manifest', origin: originOfHome(home), file: home.dir });
  }
  const owner = settings.map('enabledPlugins', 'managed').get(key)?.value === true ? 'managed' : 'plugin';
  return sets.flatMap((set) => partsOfSet(session, set, [...barred, ...switchesOn(session, owner)], home));
}

export function hooksInFrontmatter(session: Session): Part[] {
  return [...session.members.values()].flatMap((entry) => {
    const { kind, id, path, home } = entry;
    const message = `It is declared by the ${kind} ${id}, and runs only once that has been called.`;
    const waits: Cause = {
      step: 'enabled',
      reason: 'frontmatter',
      message,
      help: 'move it to a settings file to have it always',
      path,
      onPurpose: true,
    };
    return hookSetsInMarkdown(entry).flatMap((set) =>
      partsOfSet(
        session,
        set,
        [waits, ...switchesOn(session, home?.type === 'plugin' ? 'plugin' : 'project')],
        home,
      ),
    );
  });
}
