// Finds each tool's rules in a project and in its subfolders.
import { isAbsolute } from 'node:path';
import type { Catalog } from '../../catalog/catalog';
import { findPath, findPlace } from '../../catalog/lookup';
import { otherOwnerOf } from '../../catalog/ownership';
import { walk } from '../../catalog/walk';
import { nameOf } from '../../claude/layout';
import { Failure } from '../../platform/failure';
import { compareText } from '../../platform/text';
import { isPersonal } from '../bundle';

export type Tool = 'claude' | 'cursor';

const TOOL_FOLDER = /(^|\/)\.(claude|cursor)(\/|$)/;
const AT_ROOT = /^\.(claude|cursor)(\/(rules|skills)\/|rules$)/;
const CURSOR_RULE = /(^|\/)\.cursorrules$|(^|\/)\.cursor\/rules\/.+\.mdc$/i;

/** The folder that a Cursor rule governs, and its path below `.cursor/rules` without the extension. */
export function cursorPlaceOf(path: string): { project: string; stem: string } {
  const [, project = '', route] = /^(?:(.*?)\/)??\.cursor(?:rules$|\/rules\/(.+)$)/is.exec(path) ?? [];
  const stem = route ?? (nameOf(path) === '.cursorrules' ? 'cursorrules' : nameOf(path));
  return { project, stem: stem.replace(/\.mdc$/i, '') };
}

/** @param named whether the user named the file or a folder above it, which widens the choice */
function belongsTo(tool: Tool, catalog: Catalog, path: string, named: boolean): boolean {
  if (tool === 'cursor') return CURSOR_RULE.test(path) || (named && /\.mdc$/i.test(path));
  if (!path.endsWith('.md')) return false;
  const { kind, home, slot } = catalog.placementOf(path);
  const isInUse = slot !== undefined && (home?.type === 'project' || home?.dir === '');
  return kind === 'rule' || (kind === 'skill' && (named || isInUse));
}

function filesUnder(tool: Tool, catalog: Catalog, start: string, named: boolean): string[] {
  const { tree, gitignore, config } = catalog;
  // Teams often ignore one tool's folder, the more so when it is generated.
  const skips = (path: string, isFolder: boolean): boolean =>
    isFolder ? !TOOL_FOLDER.test(path) && gitignore.skips(path, true) : isPersonal(nameOf(path));
  const wants = (path: string): boolean =>
    belongsTo(tool, catalog, path, named) &&
    (named || AT_ROOT.test(path) || (config.selects(path) && otherOwnerOf(catalog, path) === undefined));
  return walk(tree, start, { wants, skips }).map(({ path }) => path);
}

/** One tool's rules and skills at the typed paths; with none, in the whole project. */
export function filesOf(tool: Tool, catalog: Catalog, typedPaths: readonly string[] = []): string[] {
  const named = typedPaths.flatMap((typed) => {
    const path = tool === 'claude' ? findPlace(catalog, typed) : findPath(catalog, typed);
    if (path === undefined || isAbsolute(path))
      throw new Failure(
        `${typed} is not in ${catalog.root}. Give a file or a folder there, or another --root.`,
      );
    const files = filesUnder(tool, catalog, path, path !== '');
    if (files.length > 0) return files;
    const wanted = tool === 'cursor' ? '.mdc or .cursorrules file' : 'skill and no rule of .claude/rules';
    throw new Failure(`${typed} holds no ${wanted}. Name the sources, not the copies.`);
  });
  return [...new Set(typedPaths.length > 0 ? named : filesUnder(tool, catalog, '', false))].sort(compareText);
}

const WITHOUT_COUNTERPART: Record<Tool, string[]> = {
  cursor: ['.cursor/commands', '.cursor/skills', '.cursor/agents', '.cursor/hooks.json', '.cursor/mcp.json'],
  claude: ['CLAUDE.md', '.claude/CLAUDE.md', '.claude/commands', '.claude/agents', '.claude/settings.json'],
};

/** The parts of one tool's setup that conversion passes over. */
export function notConverted(tool: Tool, { tree }: Catalog): string[] {
  const plain = { wants: (path: string) => /\.md$/i.test(path), skips: () => false };
  const plainRules = tool === 'cursor' ? walk(tree, '.cursor/rules', plain).map(({ path }) => path) : [];
  return [...WITHOUT_COUNTERPART[tool].filter(tree.exists), ...plainRules.sort(compareText)];
}
