// Finds a plugin's language servers and monitors, in files of their own or in its manifest.
import { DataNode } from '../../platform/data-node';
import type { Catalog } from '../catalog';
import type { JsonFile } from '../json-file';
import { originOf, type Origin } from './origin';
import { declarationsIn, originOfDeclaration, type Declaration } from './plugins';

export interface PluginProgram {
  node: DataNode;
  origin: Origin;
}

export const inlineLanguageServersOf = ({ node }: Declaration): DataNode[] =>
  node.get('lspServers').oneOrMany.flatMap((servers) => servers.members);

export const inlineMonitorsOf = ({ node }: Declaration): DataNode[] =>
  [node, node.get('experimental')].flatMap((holder) => holder.get('monitors').items);

const inOwnFile = (file: JsonFile, catalog: Catalog, nodes: DataNode[]): PluginProgram[] =>
  nodes.map((node) => ({ node, origin: originOf(file, catalog) }));

const inManifest = (file: JsonFile, catalog: Catalog, nodesOf: typeof inlineMonitorsOf): PluginProgram[] =>
  declarationsIn(file, catalog).flatMap((declaration) =>
    nodesOf(declaration).map((node) => ({ node, origin: originOfDeclaration(declaration) })),
  );

export const languageServersIn = (file: JsonFile, catalog: Catalog): PluginProgram[] =>
  file.kind === 'lsp'
    ? inOwnFile(file, catalog, DataNode.of(file.json).members)
    : inManifest(file, catalog, inlineLanguageServersOf);

export const monitorsIn = (file: JsonFile, catalog: Catalog): PluginProgram[] =>
  file.kind === 'monitors'
    ? inOwnFile(file, catalog, DataNode.of(file.json).items)
    : inManifest(file, catalog, inlineMonitorsOf);
