// The MCP servers of a session.
import { join, parse } from 'node:path';
import { serversInJson } from '../../catalog/declared/servers';
import { joinPath, type Home } from '../../claude/layout';
import { validate } from '../../claude/mcp-server.schema.json';
import { readClientJson, userStateFile } from '../../claude/settings/user-setup';
import { DataNode } from '../../platform/data-node';
import { JsonDocument } from '../../platform/json';
import { foldersUpTo } from '../../platform/paths';
import { isRecord, stringsIn } from '../../platform/values';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { launchCauses } from './programs';
import { exclusiveFile, switchesOn, toolPrefixOf, type Declared } from './server-switches';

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

/** For a server in a file that the lint does not read. */
function malformed({ node, path }: Declared): Cause[] {
  if (validate(node.value)) return [];
  const isUntyped = node.has('url') && !node.has('type');
  const key = validate.errors?.[0]?.instancePath.split('/')[1];
  const fault = isUntyped
    ? 'it has a `url` but its `type` is missing'
    : key === undefined
      ? 'it has no `command` or `url`'
      : `its \`${key}\` is invalid`;
  const help = isUntyped ? 'give it `"type": "http"`' : 'remove it, and add it again with `claude mcp add`';
  return [{ step: 'loads', reason: 'mcp-shape', message: `The server is skipped: ${fault}.`, help, path }];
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
    aliases: [node.key, toolPrefixOf(id)],
    path,
    home,
    spans: isPlaced
      ? [{ start: node.at, end: node.at + node.key.length + 4 + (node.written?.length ?? 0) }]
      : [],
    causes: [
      ...barred,
      ...(isPlaced ? [] : malformed(server)),
      ...switchesOn(session, server),
      ...unsetVariable(session, server),
      ...launchCauses(session, launch, path, home),
    ],
  };
}

/** `claude mcp add` keeps a server for the one project unless it is told otherwise. */
function ofOtherProjects(session: Session, path: string): Part[] {
  const { projects } = session.settings.state;
  return Object.entries(isRecord(projects) ? projects : {}).flatMap(([project, state]) => {
    if (project === session.settings.projectKey || !isRecord(state) || !isRecord(state.mcpServers)) return [];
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
    ...declaredIn(session.settings.projectState.mcpServers, state, 'local'),
    ...inProject,
    ...declaredIn(session.settings.state.mcpServers, state, 'user'),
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
