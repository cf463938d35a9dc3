// Everything that a session loads or might be expected to, each with what keeps it from Claude.
import { isMarkdown } from '../../catalog/catalog';
import { isFixture } from '../../catalog/intent';
import { PluginRecords } from '../../claude/plugins/installed';
import { bareMode } from '../bars';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { autoMemoryParts } from './auto-memory';
import { memberParts, partOf, straysIn, workflowParts } from './components';
import { configFilesIn, ofOtherFolder, unreadSettings } from './config-files';
import { hooksInFrontmatter, hooksInSettings } from './hooks';
import { instructionParts, otherInstructions } from './instructions';
import { partsOfPlugin } from './plugins';
import { ownServers } from './servers';
import { hooksInState } from './stray-files';
import { styleParts } from './styles';
import { farAfield, inFoldersOfOtherTools, leftInMainCheckout } from './wrong-places';

/** What lies in the session's own homes and settings, and in the user's plugins. */
export function partsOf(session: Session): Part[] {
  const { catalog } = session;
  const members = memberParts(session);
  const homes = new Map(catalog.sessionHomes().map((home) => [home, bareMode(session)]));
  const plugins = [...catalog.plugins].flatMap(([plugin, home]) =>
    partsOfPlugin(session, plugin, home, members),
  );
  for (const { kind, home, causes } of plugins)
    if (kind === 'plugin' && home)
      homes.set(
        home,
        causes.filter(({ reason }) => reason !== 'plugin-stale'),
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
    ...[...homes].flatMap(([home, barred]) =>
      home.type === 'plugin' ? [] : workflowParts(session, home, barred),
    ),
    ...catalog.sessionHomes().flatMap((home) => straysIn(session, home)),
    ...inFoldersOfOtherTools(session),
    ...leftInMainCheckout(session),
    ...instructionParts(session),
    ...autoMemoryParts(session),
    ...hooksInSettings(session),
    ...hooksInFrontmatter(session),
    ...hooksInState(session),
    ...ownServers(session),
    ...styleParts(session, homes),
    ...configs.values(),
  ];
}

/** The rest of the repository. It takes a walk of all of it. */
export function partsElsewhere(session: Session, known: Part[]): Part[] {
  const { catalog } = session;
  const seen = new Set(known.map(({ path }) => path));
  const manifests = catalog.paths.filter(
    (path) => path.endsWith('.claude-plugin/plugin.json') && !isFixture(path),
  );
  const homes = new Set([
    ...catalog.homesOfferedHere(),
    ...manifests.flatMap((path) => catalog.homeOf(path) ?? []),
  ]);
  const plugins = [...homes].flatMap((home): Part | [] => {
    const [id = '', path] = [home.plugin, home.dir];
    const message = `The plugin ${id} is not installed from this folder.`;
    const help = `install it, or start Claude Code with --plugin-dir ${path || '.'}`;
    const cause: Cause = { step: 'installed', reason: 'source', message, help, path, onPurpose: true };
    return known.some(({ kind, home: other }) => kind === 'plugin' && other?.plugin === id)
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

/** What the user's marketplaces offer beyond what is installed, and what lies further afield. */
export function partsOutOfReach(session: Session): Part[] {
  const offered = new PluginRecords(session.settings, session.catalog.root).onOffer();
  return [...farAfield(session), ...offered.flatMap((plugin) => partsOfPlugin(session, plugin))];
}
