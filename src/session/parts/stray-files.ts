// Single files that look as if a session read them: instructions, and JSON with hooks or servers.
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { foreignWrapperOf } from '../../catalog/declared/servers';
import { CLAUDE_FILES } from '../../claude/imports';
import { joinPath, nameOf } from '../../claude/layout';
import { userStateFile } from '../../claude/settings/user-setup';
import { DataNode } from '../../platform/data-node';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { partsOfSet } from './hooks';

/** Other tools' files of servers, and guesses at Claude Code's. */
const STRAY_JSON = {
  inHome: [
    '.claude.json',
    '.claude/.claude.json',
    '.claude/settings.json',
    '.mcp.json',
    '.cursor/mcp.json',
    '.config/claude/settings.json',
    '.config/claude-code/settings.json',
    ...['.config', 'Library/Application Support', 'AppData/Roaming'].map(
      (dir) => `${dir}/Claude/claude_desktop_config.json`,
    ),
  ],
  inProject: ['settings.json', 'mcp.json', '.vscode/mcp.json', '.cursor/mcp.json'],
};

function strayInstructions({ catalog }: Session): Part[] {
  const { tree, userDir } = catalog;
  const own = joinPath(userDir, 'CLAUDE.md');
  const paths = [
    tree.pathOf(join(homedir(), 'CLAUDE.md')),
    ...['CLAUDE.local.md', 'AGENTS.md', 'claude.md', 'Claude.md'].map((name) => joinPath(userDir, name)),
  ];
  return paths.filter(tree.exists).map((path) => {
    const message = `Claude Code does not read this file here: your instructions for every project must be in ${own}, in that letter case.`;
    const cause: Cause = {
      step: 'found',
      reason: 'other-folder',
      message,
      help: 'move its text there, or import it',
      path,
    };
    return {
      kind: 'instructions',
      id: path,
      aliases: [nameOf(path), nameOf(path).replace(/^claude\./i, 'CLAUDE.')],
      path,
      causes: [cause],
    };
  });
}

/** The hooks and servers in a file that is not read for them. */
function strayDeclarations(session: Session, path: string): Part[] {
  const { tree } = session.catalog;
  if (
    !tree.exists(path) ||
    session.settings.layers.some(({ file }) => tree.pathOf(file) === tree.realPathOf(path))
  )
    return [];
  if (isAbsolute(path)) tree.trust(path);
  const root = DataNode.of(tree.json(path));
  const unread = (what: string, help: string): Cause[] => [
    {
      step: 'found',
      reason: 'other-file',
      message: `Claude Code does not read ${what} from ${path}, so it is ignored.`,
      help,
      path,
    },
  ];
  const servers = tree.absolute(path) === userStateFile() ? [] : (foreignWrapperOf(root)?.members ?? []);
  const origin = { type: 'user', dir: undefined, isPersonal: true } as const;
  return [
    ...servers.map(({ key: id }): Part => {
      const causes = unread('MCP servers', "add it with `claude mcp add`, or to the project's .mcp.json");
      return { kind: 'MCP server', id, aliases: [], path, spans: [], causes };
    }),
    ...partsOfSet(
      session,
      { events: root.get('hooks'), place: 'settings', origin, file: path },
      unread('hooks', 'move it to .claude/settings.json, in the project or in your home'),
    ),
  ];
}

export function hooksInState(session: Session): Part[] {
  const { settings, catalog } = session;
  return 'hooks' in settings.state ? strayDeclarations(session, catalog.tree.pathOf(userStateFile())) : [];
}

/** The files that the main checkout keeps out of git, and that its worktree therefore lacks. */
function ofMainCheckout(session: Session): Part[] {
  const { tree, root } = session.catalog;
  const { checkout } = session.settings.place;
  const lacked = checkout === root ? [] : [...CLAUDE_FILES, '.mcp.json'].filter((name) => !tree.exists(name));
  return lacked
    .map((name) => tree.pathOf(join(checkout, name)))
    .filter(tree.exists)
    .flatMap((path): Part | Part[] => {
      const message = `Its file lies in the main checkout and is not part of this git worktree.`;
      const causes: Cause[] = [
        { step: 'found', reason: 'worktree', message, help: 'commit it, or copy it into the worktree', path },
      ];
      if (path.endsWith('.md'))
        return { kind: 'instructions', id: path, aliases: [nameOf(path)], path, causes };
      tree.include(path);
      return DataNode.of(tree.json(path))
        .get('mcpServers')
        .members.map(({ key: id }) => ({ kind: 'MCP server', id, aliases: [], path, spans: [], causes }));
    });
}

export function strayFiles(session: Session): Part[] {
  const { tree } = session.catalog;
  const files = [
    ...STRAY_JSON.inHome.map((file) => tree.pathOf(join(homedir(), file))),
    ...STRAY_JSON.inProject,
  ];
  return [
    ...ofMainCheckout(session),
    ...strayInstructions(session),
    ...files.flatMap((path) => strayDeclarations(session, path)),
  ];
}
