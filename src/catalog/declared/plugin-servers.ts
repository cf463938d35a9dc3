import type { Tree } from '../tree';
import { joinPath } from '../../claude/layout';
import { isRecord } from '../../platform/values';

/** The names under which a plugin declares its MCP servers, in its manifest or its `.mcp.json`. */
export function serverNamesOf(dir: string, manifest: Record<string, unknown>, tree: Tree): string[] {
  const { value } = tree.json(joinPath(dir, '.mcp.json'));
  const inFile = isRecord(value) ? (value.mcpServers ?? value) : undefined;
  return [manifest.mcpServers, inFile].filter(isRecord).flatMap((servers) => Object.keys(servers));
}
