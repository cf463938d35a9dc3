// Places beside a session's own where people put things, and where the client does not look.
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, parse, resolve } from 'node:path';
import { foreignWrapperOf } from '../../catalog/declared/servers';
import { joinPath, nameOf } from '../../claude/layout';
import { userStateFile } from '../../claude/settings/user-setup';
import { DataNode } from '../../platform/data-node';
import { foldersUpTo } from '../../platform/paths';
import { isRecord, stringsIn } from '../../platform/values';
import { isForEveryTool } from '../components/outside';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { partsOfSet } from './hooks';

type FolderKind = 'skill' | 'agent' | 'command' | 'rule';
type Wording = Pick<Cause, 'reason' | 'message' | 'help' | 'onPurpose'>;

/** Where installers and other tools put a user's skills. */
const OTHER_TOOLS = [
  '.agents',
  '.agent',
  '.codex',
  '.cursor',
  '.gemini',
  '.copilot',
  '.config/claude',
  '.config/claude-code',
  '.claude',
];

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

/** What lies in a folder of one kind, going by names alone. */
function partsIn(
  { catalog: { tree } }: Session,
  place: string,
  kind: FolderKind,
  wordingFor: (name: string) => Wording,
): Part[] {
  return [...tree.list(place).keys()].flatMap((name): Part | [] => {
    const path = joinPath(place, name, kind === 'skill' ? 'SKILL.md' : '');
    if (!tree.exists(path)) return [];
    const causes: Cause[] = [{ step: 'found', path, ...wordingFor(name) }];
    return { kind, id: name.replace(/\.mdc?$/, ''), aliases: [name], path, causes };
  });
}

/** What the main checkout has and its worktree is not given. */
export function leftInMainCheckout(session: Session): Part[] {
  const { tree, root } = session.catalog;
  const { checkout } = session.settings.place;
  return (checkout === root ? [] : (['skill', 'agent', 'command', 'rule'] as const)).flatMap((kind) => {
    const own = `.claude/${kind}s`;
    if (kind !== 'rule' && !tree.exists(own)) return [];
    const rest = kind === 'rule' ? '' : `, which borrows that folder only if it has no ${own} of its own`;
    return partsIn(session, tree.pathOf(join(checkout, own)), kind, () => ({
      reason: 'worktree',
      message: `It lies in the main checkout and is not part of this git worktree${rest}.`,
      help: 'commit it, or copy it into the worktree',
      onPurpose: true,
    })).filter(({ aliases: [name = ''] }) => !tree.list(own).has(name));
  });
}

/** Only `~/.claude` has agents and commands of Claude Code's, which are lost when the user's folder is moved. */
export function inFoldersOfOtherTools(session: Session): Part[] {
  const { tree, userDir } = session.catalog;
  const taken = new Set([...session.members.values()].map(({ id }) => id));
  return OTHER_TOOLS.flatMap((folder) =>
    (folder === '.claude' ? (['skill', 'agent', 'command'] as const) : (['skill'] as const)).flatMap(
      (kind) => {
        const [place, own] = [
          tree.pathOf(join(homedir(), folder, `${kind}s`)),
          joinPath(userDir, `${kind}s`),
        ];
        if (tree.realPathOf(place) === tree.realPathOf(own)) return [];
        const since = folder === '.claude' ? ', since CLAUDE_CONFIG_DIR is set' : '';
        return partsIn(session, place, kind, (name) => ({
          reason: 'other-tool',
          message: `Claude Code does not look in ${tree.absolute(place)}: it reads your ${kind}s from ${tree.absolute(own)}${since}.`,
          help: `link it there: ln -s ${tree.absolute(joinPath(place, name))} ${tree.absolute(own)}/`,
          onPurpose: !isForEveryTool(place),
        })).filter(({ id, path }) => !taken.has(id) && !session.members.has(path));
      },
    ),
  );
}

function inOtherProjects(session: Session): Part[] {
  const { catalog, settings } = session;
  const { tree, root, sessionFolder } = catalog;
  const added = settings.layers.flatMap(({ values: { permissions } }) =>
    stringsIn(isRecord(permissions) && permissions.additionalDirectories).map((folder) =>
      resolve(sessionFolder, folder.replace(/^~(?=\/)/, homedir())),
    ),
  );
  return [...foldersUpTo(parse(root).root, dirname(root)), ...added].flatMap((folder) =>
    (['skill', 'agent', 'command'] as const).flatMap((kind) =>
      partsIn(session, tree.pathOf(join(folder, '.claude', `${kind}s`)), kind, () => ({
        reason: 'other-folder',
        message: added.includes(folder)
          ? `It lies in ${folder}, and \`additionalDirectories\` only grants access to files: nothing is loaded from there.`
          : `It lies in the parent folder ${folder}, outside this repository, and Claude Code looks no higher than the git root.`,
        help: `start Claude Code with --add-dir ${folder}, or move it to ~/.claude/${kind}s`,
      })),
    ),
  );
}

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

/** What is worth a look only when a name is found nowhere else. */
export function farAfield(session: Session): Part[] {
  const { tree } = session.catalog;
  const files = [
    ...STRAY_JSON.inHome.map((file) => tree.pathOf(join(homedir(), file))),
    ...STRAY_JSON.inProject,
  ];
  const parts = [
    ...inOtherProjects(session),
    ...partsIn(session, '.cursor/rules', 'rule', () => ({
      reason: 'other-tool',
      message: "Claude Code does not look in .cursor/rules, which is Cursor's: it reads .claude/rules.",
      help: 'run `fingerpost convert`',
    })),
    ...strayInstructions(session),
    ...files.flatMap((path) => strayDeclarations(session, path)),
  ];
  // Each may well be where it is meant to be, for another tool or another folder.
  return parts.map((part) => ({
    ...part,
    causes: part.causes.map((cause) => ({ ...cause, onPurpose: true })),
  }));
}
