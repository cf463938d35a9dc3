// Plugins, and what they hold that no session loads: for want of an install, a switch or an update.
import type { Catalog } from '../../catalog/catalog';
import { joinPath, type Home } from '../../claude/layout';
import { textOf } from '../../claude/loading';
import type { KnownPlugin } from '../../claude/plugins/installed';
import { bareMode, pluginRefusal } from '../bars';
import { hindranceOf } from '../plugin-causes';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { partOf } from './components';

const CONFIG_FILES = ['hooks/hooks.json', '.mcp.json'];

const versionOf = ({ manifest }: Home): string => textOf(manifest.version);

/** What a session would get from the source, and does not get from the installed copy. */
function differences(catalog: Catalog, copy: Home, source: Home): { lacked: Part[]; changed: string[] } {
  const { tree } = catalog;
  const installed = new Map(catalog.membersOf(copy).map((entry) => [`${entry.kind} ${entry.id}`, entry]));
  const members = catalog
    .membersOf(source)
    .map((entry) => ({ entry, twin: installed.get(`${entry.kind} ${entry.id}`) }));
  const textAt = ({ dir }: Home, file: string): string => tree.read(joinPath(dir, file)).text;
  return {
    lacked: members.filter(({ twin }) => !twin).map(({ entry }) => partOf(entry, [])),
    changed: [
      ...members.flatMap(({ entry, twin }) =>
        twin && twin.source.text !== entry.source.text ? twin.path : [],
      ),
      ...CONFIG_FILES.filter((file) => textAt(copy, file) !== textAt(source, file)).map((file) =>
        joinPath(copy.dir, file),
      ),
    ],
  };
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

/** The plugin, and those of its entries that are not among the session's members. */
export function partsOfPlugin(
  session: Session,
  plugin: KnownPlugin,
  loaded?: Home,
): { parts: Part[]; stale: Map<string, Cause> } {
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
  const source = loaded && sourceOf(catalog, plugin, loaded);
  if (!loaded || !source) {
    const members = home && !loaded ? catalog.membersOf(home) : [];
    return { parts: [self, ...members.map((entry) => partOf(entry, causes))], stale: new Map() };
  }
  const { lacked, changed } = differences(catalog, loaded, source);
  const older = staleCause(loaded, source, 'is older than its source');
  const isStuck = !older.onPurpose;
  if (isStuck && lacked.length + changed.length > 0) self.causes = [...causes, older];
  return {
    parts: [self, ...lacked.map((part) => ({ ...part, causes: [staleCause(loaded, source, 'lacks it')] }))],
    stale: new Map(isStuck ? changed.map((path) => [path, older]) : []),
  };
}
