// Everything that a session loads or might be expected to, each with what keeps it from Claude.
import { isMarkdown } from '../../catalog/catalog';
import { isFixture } from '../../catalog/intent';
import type { Home } from '../../claude/layout';
import { PluginRecords, type KnownPlugin } from '../../claude/plugins/installed';
import { bareMode } from '../bars';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { memberParts, partOf, skillsOfOtherTools, straysIn, workflowParts } from './components';
import { configFilesIn, ofOtherFolder, unreadSettings } from './config-files';
import { hooksInFrontmatter, hooksInPlugin, hooksInSettings } from './hooks';
import { instructionParts, otherInstructions } from './instructions';
import { partsOfPlugin } from './plugins';
import { ownServers, serversInPlugin } from './servers';
import { styleParts } from './styles';
import { leftInMainCheckout } from './worktree';

/** @param homes gains the plugin's home, with what keeps it out of the session */
function pluginParts(
  session: Session,
  plugin: KnownPlugin,
  loaded: Home | undefined,
  homes: Map<Home, Cause[]>,
  members: Part[],
): Part[] {
  const { parts, stale } = partsOfPlugin(session, plugin, loaded);
  const { home, causes = [] } = parts[0] ?? {};
  if (!home) return parts;
  const barred = causes.filter(({ reason }) => reason !== 'plugin-stale');
  homes.set(home, barred);
  const declared = [
    ...hooksInPlugin(session, home, plugin.key, barred),
    ...serversInPlugin(session, home, barred),
  ];
  for (const part of stale.size > 0 ? [...members, ...declared] : [])
    part.causes = [stale.get(part.path) ?? [], ...part.causes].flat();
  return [...parts, ...declared];
}

/** What lies in the session's own homes and settings, and in the user's plugins. */
export function partsOf(session: Session): Part[] {
  const { catalog } = session;
  const members = memberParts(session);
  const homes = new Map(catalog.sessionHomes().map((home) => [home, bareMode(session)]));
  const plugins = [...catalog.plugins].flatMap(([plugin, home]) =>
    pluginParts(session, plugin, home, homes, members),
  );
  const unread = unreadSettings(session);
  const configs = new Map(
    [...catalog.sessionHomes().flatMap((home) => configFilesIn(session, home)), ...unread].map((part) => [
      part.path,
      part,
    ]),
  );
  return [
    ...members,
    ...plugins,
    ...[...homes].flatMap(([home, barred]) => workflowParts(session, home, barred)),
    ...catalog.sessionHomes().flatMap((home) => straysIn(session, home)),
    ...skillsOfOtherTools(session),
    ...leftInMainCheckout(session),
    ...instructionParts(session),
    ...hooksInSettings(session),
    ...hooksInFrontmatter(session),
    ...ownServers(session),
    ...styleParts(session, homes),
    ...configs.values(),
  ];
}

/** The rest of the repository. It takes a walk of all of it. */
export function partsElsewhere(session: Session, known: Part[]): Part[] {
  const { catalog } = session;
  const seen = new Set(known.map(({ path }) => path));
  const plugins = catalog.homesOfferedHere().flatMap((home): Part | [] => {
    const [id = '', path] = [home.plugin, home.dir];
    const message = `The plugin ${id} is not installed from this folder.`;
    const help = `install it, or start Claude Code with --plugin-dir ${path || '.'}`;
    const cause: Cause = { step: 'installed', reason: 'source', message, help, path, onPurpose: true };
    return known.some(({ home: other }) => other?.plugin === id)
      ? []
      : { kind: 'plugin', id, aliases: [], path, home, causes: [cause] };
  });
  const files = catalog.paths
    .filter((path) => !seen.has(path) && !isFixture(path))
    .flatMap((path): Part | [] => {
      if (!isMarkdown(path)) {
        const { kind, home } = catalog.jsonFileAt(path) ?? {};
        return home?.type !== 'plugin' && (kind === 'settings' || kind === 'mcp')
          ? ofOtherFolder(session, path)
          : [];
      }
      const { kind } = catalog.placementOf(path);
      if (kind === 'rule' || kind === 'instructions') return otherInstructions(session, path, kind);
      // Any other document is read only if it may be an entry that has gone astray.
      if (
        kind === 'doc' &&
        (!/(^|\/)(\.[\w-]+|(sub)?agents?|skills?|commands?|rules)\/|(^|\/)claude\.md$/i.test(path) ||
          catalog.skillFolderOf(path) !== undefined)
      )
        return [];
      const entry = catalog.entryAt(path);
      return partOf(entry, session.causesOf(entry));
    });
  return [...plugins, ...files];
}

/** What the user's marketplaces offer beyond what is installed. */
export function partsOnOffer(session: Session): Part[] {
  return new PluginRecords(session.settings, session.catalog.root)
    .onOffer()
    .flatMap((plugin) => partsOfPlugin(session, plugin).parts);
}
