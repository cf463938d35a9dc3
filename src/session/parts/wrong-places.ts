// Folders beside a session's own where people put things, and where the client does not look.
import { homedir } from 'node:os';
import { dirname, join, parse, resolve } from 'node:path';
import { joinPath } from '../../claude/layout';
import { foldersUpTo, withHome } from '../../platform/paths';
import { isRecord, stringsIn } from '../../platform/values';
import { isForEveryTool } from '../components/outside';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';
import { strayFiles } from './stray-files';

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
      resolve(sessionFolder, withHome(folder)),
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

/** What is worth a look only when a name is found nowhere else. */
export function farAfield(session: Session): Part[] {
  const parts = [
    ...inOtherProjects(session),
    ...partsIn(session, '.cursor/rules', 'rule', () => ({
      reason: 'other-tool',
      message: "Claude Code does not look in .cursor/rules, which is Cursor's: it reads .claude/rules.",
      help: 'run `fingerpost convert`',
    })),
    ...strayFiles(session),
  ];
  // Each may well be where it is meant to be, for another tool or another folder.
  return parts.map((part) => ({
    ...part,
    causes: part.causes.map((cause) => ({ ...cause, onPurpose: true })),
  }));
}
