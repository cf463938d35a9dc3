// Finds MCP servers wherever they are declared.
import { DataNode } from '../../platform/data-node';
import type { Catalog } from '../catalog';
import type { Entry } from '../entry';
import type { JsonFile } from '../json-file';
import { frontmatterNode } from './frontmatter-node';
import { originOf, originOfHome, type Origin } from './origin';
import { declarationsIn, originOfDeclaration } from './plugins';

export interface Server {
  node: DataNode;
  place: 'servers file' | 'manifest' | 'agent';
  origin: Origin;
}

/** The key that other tools keep their servers under, if a file has it in place of `mcpServers`. */
export const foreignWrapperOf = (root: DataNode): DataNode | undefined =>
  root.members.find(
    (member) =>
      /^(servers|mcp|(mcp|context)[_-]?servers?)$/i.test(member.key) &&
      !member.has('command') &&
      !member.has('url'),
  );

/** An agent's `mcpServers`. The client ignores the key in a plugin's agent, which another rule reports. */
export function serverListOf(entry: Entry): DataNode | undefined {
  const { kind, home, frontmatter } = entry;
  const isRead = kind === 'agent' && home !== undefined && home.type !== 'plugin';
  return isRead && frontmatter.data.mcpServers ? frontmatterNode(entry, 'mcpServers') : undefined;
}

export function serversInAgent(entry: Entry): Server[] {
  const { home } = entry;
  const list = serverListOf(entry);
  if (!home || !list) return [];
  return list.items
    .map((item) => item.members)
    .filter((members) => members.length === 1)
    .flat()
    .map((node) => ({ node, place: 'agent', origin: originOfHome(home) }));
}

function serversInManifest(file: JsonFile, catalog: Catalog): Server[] {
  return declarationsIn(file, catalog).flatMap((declaration) =>
    declaration.node
      .get('mcpServers')
      .oneOrMany.flatMap((map) => map.members)
      .map((node) => ({ node, place: 'manifest', origin: originOfDeclaration(declaration) })),
  );
}

export function serversInJson(file: JsonFile, catalog: Catalog): Server[] {
  if (file.kind !== 'mcp') return serversInManifest(file, catalog);
  const root = DataNode.of(file.json);
  const origin = originOf(file, catalog);
  // Only a plugin may leave the wrapper out.
  const isBare = origin.type === 'plugin' && !root.has('mcpServers') && !foreignWrapperOf(root);
  return (isBare ? root : root.get('mcpServers')).members
    .filter(({ key, isObject }) => isObject || /^[a-z]/i.test(key))
    .map((node) => ({ node, place: 'servers file', origin }));
}
