// The MCP servers of a session.
import { join, parse } from 'node:path';
import { serversInJson } from '../../catalog/declared/servers';
import { joinPath, type Home } from '../../claude/layout';
import type { Given } from '../../claude/settings/layers';
import { managedFolder, readClientJson, userStateFile } from '../../claude/settings/user-setup';
import { DataNode } from '../../platform/data-node';
import { JsonDocument } from '../../platform/json';
import { foldersUpTo } from '../../platform/paths';
import { isRecord, stringsIn } from '../../platform/values';
import { bareMode, fileOf, pluginOnlyPolicy } from '../bars';
import { projectKey, projectState, userState } from '../project-state';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { launchCauses } from './programs';

interface Declared {
  id: string;
  node: DataNode;
  path: string;
  scope: 'managed' | 'local' | 'project' | 'user' | 'plugin';
  /** The node's offsets are those of the file. */
  isPlaced?: boolean;
  home?: Home;
}

const exclusiveFile = (): string => join(managedFolder(), 'managed-mcp.json');

function declaredIn(servers: unknown, path: string, scope: Declared['scope']): Declared[] {
  const { members } = DataNode.of(new JsonDocument(JSON.stringify(servers ?? {})));
  return members.map((node) => ({ id: node.key, node, path, scope }));
}

function inFile({ catalog }: Session, path: string, scope: Declared['scope']): Declared[] {
  const file = catalog.tree.exists(path) ? catalog.jsonFileAt(path) : undefined;
  return (file ? serversInJson(file, catalog) : []).map(({ node }) => ({
    id: node.key,
    node,
    path,
    scope,
    isPlaced: true,
  }));
}

/** A rule by address or command may be a pattern, so one that could apply counts as allowing and not as denying. */
function policyOn(session: Session, { id, node }: Declared): Given | undefined {
  const { settings } = session;
  const command = JSON.stringify([node.get('command').value, ...stringsIn(node.get('args').value)]);
  const names = ({ value }: Given): boolean =>
    isRecord(value) &&
    (value.serverName === id ||
      JSON.stringify(value.serverCommand) === command ||
      (node.has('url') && value.serverUrl === node.get('url').text));
  const mayName = (given: Given): boolean =>
    names(given) || (node.has('url') && isRecord(given.value) && 'serverUrl' in given.value);
  const scope = settings.on('allowManagedMcpServersOnly', 'managed') && 'managed';
  const isAllowed = settings.list('allowedMcpServers', scope).some(mayName);
  return (
    settings.list('deniedMcpServers').find(names) ??
    (isAllowed ? undefined : settings.get('allowedMcpServers', scope))
  );
}

function switchesOn(session: Session, server: Declared): Cause[] {
  const { settings, catalog } = session;
  const { id, scope } = server;
  const causes = [
    ...bareMode(session),
    ...(scope === 'plugin' || scope === 'managed' ? [] : pluginOnlyPolicy(session, 'mcp')),
  ];
  const add = (given: Pick<Given, 'file'> | false | undefined, cause: Omit<Cause, 'path'>): void => {
    if (given) causes.push({ ...cause, path: fileOf(session, given) });
  };
  const inState = (key: string): { file: string } | false =>
    stringsIn(projectState(session)[key]).includes(id) && { file: userStateFile() };
  const off = { step: 'enabled', reason: 'disabled', onPurpose: true } as const;
  add(inState('disabledMcpServers'), {
    ...off,
    message: 'It is disabled for this project, in `disabledMcpServers`.',
    help: 'enable it in /mcp',
  });
  add(
    scope === 'project' &&
      (settings.list('disabledMcpjsonServers').find(({ value }) => value === id) ??
        inState('disabledMcpjsonServers')),
    {
      ...off,
      message: 'It is listed in `disabledMcpjsonServers`, as happens when its approval is declined.',
      help: 'remove it from that list',
    },
  );
  const policy = {
    step: 'enabled',
    reason: 'policy',
    help: 'change that policy, or ask your administrator',
  } as const;
  add(scope !== 'managed' && catalog.tree.stats(exclusiveFile()) && { file: exclusiveFile() }, {
    ...policy,
    message: "Your organisation's managed-mcp.json has exclusive control, so no other server starts.",
  });
  add(policyOn(session, server), {
    ...policy,
    message: 'It is blocked by `deniedMcpServers`, or missing from `allowedMcpServers`.',
  });
  const prefix = `mcp__${id.replace(/[^\w-]/g, '_')}`;
  const denial = settings.denyRules.find(({ value }) => [prefix, `${prefix}__*`, 'mcp__*'].includes(value));
  add(denial, {
    step: 'allowed',
    reason: 'denied',
    message: `The rule \`${denial?.value ?? ''}\` in \`permissions.deny\` denies all its tools.`,
    help: 'remove the rule, or narrow it',
  });
  return causes;
}

function unsetVariable({ settings }: Session, { node, path }: Declared): Cause[] {
  const names = [...JSON.stringify(node.value).matchAll(/\$\{(?!CLAUDE_)(\w+)\}/g)].map(
    ([, name = '']) => name,
  );
  const name = names.find((one) => settings.variable(one).value === '');
  if (name === undefined) return [];
  const message = `It needs the environment variable ${name}, which is not set.`;
  return [
    {
      step: 'runs',
      reason: 'variable-unset',
      message,
      help: 'set it before you start Claude Code, or give it a default with `:-`',
      path,
    },
  ];
}

function partOf(session: Session, server: Declared, barred: Cause[]): Part {
  const { id, node, path, home, isPlaced } = server;
  const launch = {
    what: 'MCP server',
    node,
    inShell: false,
    origin: { type: 'user', dir: undefined, isPersonal: true },
  } as const;
  return {
    kind: 'MCP server',
    id,
    aliases: [node.key, `mcp__${id.replace(/[^\w-]/g, '_')}`],
    path,
    home,
    spans: isPlaced
      ? [{ start: node.at, end: node.at + node.key.length + 4 + (node.written?.length ?? 0) }]
      : [],
    causes: [
      ...barred,
      ...switchesOn(session, server),
      ...unsetVariable(session, server),
      ...launchCauses(session, launch, path, home),
    ],
  };
}

/** `claude mcp add` keeps a server for the one project unless it is told otherwise. */
function ofOtherProjects(session: Session, path: string): Part[] {
  const { projects } = userState(session);
  return Object.entries(isRecord(projects) ? projects : {}).flatMap(([project, state]) => {
    if (project === projectKey(session) || !isRecord(state) || !isRecord(state.mcpServers)) return [];
    const message = `It was added with local scope for another project, ${project}.`;
    const help = 'add it again with `claude mcp add --scope user`';
    const cause: Cause = { step: 'installed', reason: 'other-project', message, help, path, onPurpose: true };
    return Object.keys(state.mcpServers).map((id): Part => ({
      kind: 'MCP server',
      id,
      aliases: [],
      path,
      spans: [],
      causes: [cause],
    }));
  });
}

export function ownServers(session: Session): Part[] {
  const { tree, root, sessionFolder } = session.catalog;
  const state = tree.pathOf(userStateFile());
  const inProject = foldersUpTo(parse(root).root, sessionFolder).flatMap((folder) => {
    const path = tree.pathOf(join(folder, '.mcp.json'));
    tree.include(path);
    return inFile(session, path, 'project');
  });
  // The first of a name wins.
  const servers = [
    ...declaredIn(readClientJson(exclusiveFile()).mcpServers, tree.pathOf(exclusiveFile()), 'managed'),
    ...declaredIn(projectState(session).mcpServers, state, 'local'),
    ...inProject,
    ...declaredIn(userState(session).mcpServers, state, 'user'),
  ];
  const winners = new Map<string, Declared>();
  const parts = servers.map((server) => {
    const winner = winners.get(server.id);
    if (!winner) {
      const part = partOf(session, server, []);
      if (!part.causes.some(({ onPurpose }) => onPurpose)) winners.set(server.id, server);
      return part;
    }
    const message = `A server with ${winner.scope} scope has the same name and shadows it.`;
    const onPurpose = JSON.stringify(winner.node.value) === JSON.stringify(server.node.value);
    return partOf(session, server, [
      {
        step: 'unshadowed',
        reason: 'shadowed',
        message,
        help: 'rename or remove one of the two',
        path: winner.path,
        onPurpose,
      },
    ]);
  });
  return [...parts, ...ofOtherProjects(session, state).filter(({ id }) => !winners.has(id))];
}

export function serversInPlugin(session: Session, home: Home, barred: Cause[]): Part[] {
  const { dir, manifest, plugin = '' } = home;
  const own = joinPath(dir, '.claude-plugin/plugin.json');
  const paths = [...['.mcp.json', ...stringsIn(manifest.mcpServers)].map((file) => joinPath(dir, file)), own];
  const inEntry =
    session.catalog.tree.exists(own) || !isRecord(manifest.mcpServers)
      ? []
      : declaredIn(manifest.mcpServers, dir, 'plugin');
  return [...[...new Set(paths)].flatMap((path) => inFile(session, path, 'plugin')), ...inEntry].map(
    (server) => partOf(session, { ...server, id: `plugin:${plugin}:${server.id}`, home }, barred),
  );
}
