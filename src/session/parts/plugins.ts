// Plugins, and what they hold that no session loads: for want of an install, a switch or an update.
import { relative } from 'node:path';
import type { Catalog } from '../../catalog/catalog';
import { joinPath, leavesRoot, type Home } from '../../claude/layout';
import { textOf } from '../../claude/loading';
import type { KnownPlugin } from '../../claude/plugins/installed';
import { withSlashes } from '../../platform/paths';
import { bareMode, pluginRefusal } from '../bars';
import { hindranceOf } from '../plugin-causes';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { partOf, workflowParts } from './components';
import { hooksInPlugin } from './hooks';
import { serversInPlugin } from './servers';

const versionOf = ({ manifest }: Home): string => textOf(manifest.version);

/** What a plugin holds beside its skills, commands, agents and styles. */
const declaredIn = (session: Session, key: string, home: Home, barred: Cause[]): Part[] => [
  ...hooksInPlugin(session, home, key, barred),
  ...serversInPlugin(session, home, barred),
  ...workflowParts(session, home, barred),
];

const keyOf = ({ kind, id, commands = [] }: Part): string => [kind, id, ...commands].join('\n');

/** Whether a part's file, or a script that it runs, reads otherwise in the source. */
function hasChanged({ tree }: Catalog, { path, scripts = [] }: Part, copy: Home, source: Home): boolean {
  return [tree.absolute(path), ...scripts].some((file) => {
    const route = withSlashes(relative(tree.absolute(copy.dir), file));
    const textIn = ({ dir }: Home): string => tree.read(joinPath(dir, route)).text;
    return !leavesRoot(route) && textIn(copy) !== textIn(source);
  });
}

function staleCause(copy: Home, source: Home, fault: string): Cause {
  const [name, version] = [copy.plugin ?? '', versionOf(copy)];
  const isStuck = version !== '' && version === versionOf(source);
  const reason = isStuck
    ? 'the plugin changed and its version did not, so an update keeps the stale copy'
    : 'it is out of date, and has not been updated from its source';
  return {
    step: 'installed',
    reason: isStuck ? 'plugin-stale' : 'plugin-outdated',
    message: `The installed copy of ${`${name} ${version}`.trim()} ${fault}: ${reason}.`,
    help: `${isStuck ? 'raise `version` in its plugin.json, then ' : ''}run /plugin update ${name}`,
    path: joinPath(source.dir, '.claude-plugin/plugin.json'),
    // An update that is waiting will come by itself.
    onPurpose: !isStuck,
  };
}

/** Where an installed copy came from: this repository, if it is the plugin's, or the marketplace's clone. */
function sourceOf(catalog: Catalog, plugin: KnownPlugin, copy: Home): Home | undefined {
  const own = catalog.homesOfferedHere().find((home) => home.plugin === copy.plugin);
  const source =
    own ??
    (plugin.source === plugin.folder
      ? undefined
      : catalog.homeOfPlugin({ ...plugin, folder: plugin.source }, false));
  return source?.dir === copy.dir ? undefined : source;
}

/**
 * The plugin first, then all that it holds apart from the session's members.
 * @param members the session's; each that is older than its source gains that cause
 */
export function partsOfPlugin(
  session: Session,
  plugin: KnownPlugin,
  loaded?: Home,
  members: Part[] = [],
): Part[] {
  const { catalog } = session;
  const home = loaded ?? catalog.homeOfPlugin(plugin, false);
  const causes = [
    ...hindranceOf(catalog, plugin),
    ...(loaded ? [...pluginRefusal(catalog, loaded), ...bareMode(session)] : []),
  ];
  const self: Part = {
    kind: 'plugin',
    id: plugin.key,
    aliases: [plugin.name, home?.plugin ?? plugin.name],
    path: home?.dir ?? causes[0]?.path ?? '',
    home,
    causes,
  };
  if (!home) return [self];
  const entriesOf = (one: Home): Part[] => catalog.membersOf(one).map((entry) => partOf(entry, causes));
  const declared = declaredIn(session, plugin.key, home, causes);
  if (!loaded) return [self, ...entriesOf(home), ...declared];
  const source = sourceOf(catalog, plugin, loaded);
  if (!source) return [self, ...declared];

  const held = [...members.filter((part) => part.home?.dir === loaded.dir), ...declared];
  const keys = new Set([...entriesOf(loaded), ...declared].map(keyOf));
  const lacked = [...entriesOf(source), ...declaredIn(session, plugin.key, source, [])]
    .filter((part) => !keys.has(keyOf(part)))
    .map((part) => ({ ...part, causes: [staleCause(loaded, source, 'lacks it')] }));
  const older = staleCause(loaded, source, 'is older than its source');
  if (!older.onPurpose) {
    const changed = held.filter((part) => hasChanged(catalog, part, loaded, source));
    for (const part of changed) part.causes = [older, ...part.causes];
    if (lacked.length + changed.length > 0) self.causes = [...causes, older];
  }
  return [self, ...declared, ...lacked];
}
