import { below, joinPath, nameOf, type Home } from '../claude/layout';
import { isRecord, stringsIn } from '../platform/values';
import type { JsonKind } from './json-file';

const STRAY_NAMES =
  /^\.?(plugin|manifest|marketplace|hooks|lsp|monitors|mcp([_-]?(servers|config))?|settings|package|claude)\.json$/i;
/** Names that are telling only inside a `.claude` folder. */
const STRAY_IN_CLAUDE_FOLDER =
  /^(config|permissions|setting|settings[_-]local|local\.settings|[^/]+\.local)\.json$/i;
const STRAY_FOLDERS = /^(\.?claude[_-]?plugins?\/)?(hooks\/)?[^/]+$/;

function kindInPlugin(home: Home, path: string, route: string): JsonKind | undefined {
  const { experimental } = home.manifest;
  const manifest = { ...(isRecord(experimental) && experimental), ...home.manifest };
  const declares = (key: string): boolean =>
    stringsIn(manifest[key]).some((file) => joinPath(home.dir, file) === path);
  if (route === 'hooks/hooks.json' || declares('hooks')) return 'hooks';
  if (declares('mcpServers')) return 'mcp';
  if (route === '.lsp.json' || declares('lspServers')) return 'lsp';
  const isDefaultMonitors = route === 'monitors/monitors.json' && manifest.monitors === undefined;
  return isDefaultMonitors || declares('monitors') ? 'monitors' : undefined;
}

/** What a JSON file is to Claude Code; undefined if it is none of our business. */
export function kindOfJson(path: string, home: Home | undefined): JsonKind | undefined {
  if (/(^|\/)\.claude-plugin\/plugin\.json$/.test(path)) return 'manifest';
  if (/(^|\/)\.claude-plugin\/marketplace\.json$/.test(path)) return 'marketplace';
  const route = (home && below(home.dir, path)) ?? path;
  const inClaudeFolder = home !== undefined && home.type !== 'plugin';
  if (inClaudeFolder && /^settings(\.local)?\.json$/.test(route)) return 'settings';
  const isServerFile =
    (home ? route : nameOf(path)) === '.mcp.json' && !path.endsWith('.claude-plugin/.mcp.json');
  if (!inClaudeFolder && isServerFile) return 'mcp';
  const kind = home?.type === 'plugin' ? kindInPlugin(home, path, route) : undefined;
  const isStray =
    (STRAY_FOLDERS.test(route) && STRAY_NAMES.test(nameOf(path))) ||
    (inClaudeFolder && STRAY_IN_CLAUDE_FOLDER.test(route));
  return kind ?? (isStray ? 'stray' : undefined);
}
