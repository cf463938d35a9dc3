// Skills, commands, agents and workflows, and the files that are meant to be one.
import { isAbsolute } from 'node:path';
import { isMarkdown, type Catalog } from '../../catalog/catalog';
import { workflowsOf } from '../../catalog/declared/workflows';
import type { Entry } from '../../catalog/entry';
import { isComponent } from '../../catalog/kinds';
import { walk } from '../../catalog/walk';
import { below, folderOf, joinPath, nameOf, type Home } from '../../claude/layout';
import { fileOf } from '../bars';
import type { Session } from '../session';
import type { Cause, Part } from '../standing';

/** The rest of the user's folder is the client's own state, and can be huge. */
const MEANT_FOR_COMPONENTS = /^((sub|slash|custom)[-_]?)?(skill|agent|comm?and|rule)/i;

/** A skill's folder, or another file's name without its extensions. */
function stemOf(path: string): string {
  const stem = nameOf(path).replace(/(\.\w{2,8})+$/, '');
  return /^(skills?|readme|index)$/i.test(stem) ? nameOf(folderOf(path)) : stem;
}

export function partOf(entry: Entry, causes: Cause[]): Part {
  const { kind, path, home, name } = entry;
  const id = isComponent(kind) ? entry.id : stemOf(path);
  const prefix =
    home?.plugin === undefined ? [] : [`${home.plugin}:${name}`, `${home.plugin}:${stemOf(path)}`];
  return {
    kind,
    id,
    aliases: [name, stemOf(path), ...(kind === 'instructions' ? [nameOf(path)] : []), ...prefix],
    path,
    home,
    entry,
    causes,
  };
}

export function danglingLink(catalog: Catalog, path: string): Cause | undefined {
  const target = catalog.tree.missingTargetOf(path);
  if (target === undefined) return undefined;
  const start = isAbsolute(target) ? '' : ' A relative link starts from the folder in which it really lies.';
  const message = `It is a broken link: its target, ${target}, does not exist.${start}`;
  return {
    step: 'found',
    reason: 'broken-link',
    message,
    help: 'make the link again, with an absolute target',
    path,
  };
}

/** A command with no frontmatter at all is there to be typed. */
function undescribed({ kind, path, description, whenToUse, loading, frontmatter }: Entry): Cause[] {
  const isTyped = kind === 'command' && frontmatter.yaml === undefined && frontmatter.fault === undefined;
  if (isTyped || loading.listedAs === undefined || description !== '' || whenToUse !== '') return [];
  const message = 'It has no description that Claude Code can read, so Claude cannot tell when to use it.';
  return [
    { step: 'listed', reason: 'invalid', message, help: 'give it a `description` in frontmatter', path },
  ];
}

export function memberParts(session: Session): Part[] {
  return [...session.members.values()].map((entry) => {
    if (entry.source.unreadable === undefined)
      return partOf(entry, [...session.causesOf(entry), ...undescribed(entry)]);
    const link = danglingLink(session.catalog, entry.path);
    return partOf(entry, link ? [link] : session.causesOf(entry));
  });
}

export function workflowParts(session: Session, home: Home, barred: Cause[]): Part[] {
  const off = session.settings.on('disableWorkflows');
  return workflowsOf(home, session.catalog.tree).map(({ name, path, fault }) => {
    const causes = [...barred];
    if (fault !== undefined)
      causes.push({
        step: 'loads',
        reason: 'invalid',
        message: `It is passed over: ${fault}.`,
        help: 'run `fingerpost lint` on it',
        path,
      });
    if (off)
      causes.push({
        step: 'enabled',
        reason: 'disabled',
        message: '`disableWorkflows` turns all workflows off.',
        help: 'remove that setting',
        path: fileOf(session, off),
        onPurpose: true,
      });
    if (causes.length === 0) causes.push(...session.wantOfRoom({ id: name, path }));
    return { kind: 'workflow', id: name, aliases: [stemOf(path)], path, home, causes };
  });
}

/** What lies among skills and holds no Markdown to speak for it. */
function emptySkills(catalog: Catalog, home: Home): Part[] {
  const { tree } = catalog;
  function causeAt(path: string, type: string): Cause | undefined {
    if (type === 'other') return danglingLink(catalog, path);
    const cause = { step: 'found', reason: 'misplaced', path } as const;
    if (/\.(zip|skill)$/.test(path) && type === 'file')
      return {
        ...cause,
        message: 'It is an archive, and Claude Code loads only folders.',
        help: 'unpack it into a folder with a SKILL.md',
      };
    if (type === 'file' && !nameOf(path).includes('.') && /^\.\.\/\S+\s*$/.test(tree.read(path).text))
      return {
        ...cause,
        reason: 'link-as-text',
        message: 'It is a plain file that holds a path: git checked out a symlink as text.',
        help: 'run `git config core.symlinks true`, and check it out again',
      };
    if (type !== 'folder' || tree.exists(joinPath(path, 'SKILL.md'))) return undefined;
    // It may as well hold what several skills share.
    const link = danglingLink(catalog, joinPath(path, 'SKILL.md'));
    return (
      link ?? {
        ...cause,
        message: 'Its folder has no SKILL.md directly in it.',
        help: 'add one',
        onPurpose: true,
      }
    );
  }
  return home.places.skill.flatMap((place) =>
    [...tree.list(place)].flatMap(([name, { type }]): Part | [] => {
      const path = joinPath(place, name);
      const cause = causeAt(path, type);
      const id = [home.plugin ?? [], name.replace(/\.(zip|skill)$/, '')].flat().join(':');
      return cause ? { kind: 'skill', id, aliases: [], path, home, causes: [cause] } : [];
    }),
  );
}

/** What a plugin holds in a folder that would load in a project. */
function leftOutOf({ type, dir, manifest }: Home, { kind, path }: Entry): Cause[] {
  const [top = ''] = type === 'plugin' && !isComponent(kind) ? (below(dir, path)?.split('/') ?? []) : [];
  const cause = { step: 'found', reason: 'left-out', path, onPurpose: true } as const;
  if (/^(agents|commands)$/.test(top) && top in manifest) {
    const message = `The manifest's \`${top}\` replaces the default folder and does not list this file, so it is not loaded.`;
    return [{ ...cause, message, help: `add it to \`${top}\` in plugin.json, or remove that key` }];
  }
  const message = `A plugin's ${top === 'rules' ? '`rules/` folder' : nameOf(path)} is not loaded.`;
  return kind === 'instructions' || top === 'rules'
    ? [{ ...cause, message, help: 'move what Claude needs to a skill' }]
    : [];
}

/** The Markdown in a home that it does not load, apart from what its skills bundle. */
export function straysIn(session: Session, home: Home): Part[] {
  const { catalog } = session;
  const isLoadedSkill = (folder: string): boolean => session.members.has(joinPath(folder, 'SKILL.md'));
  const skips = (path: string, isFolder: boolean): boolean =>
    isFolder &&
    (isLoadedSkill(path) ||
      (home.type !== 'project' &&
        folderOf(path) === home.dir &&
        !MEANT_FOR_COMPONENTS.test(nameOf(path)) &&
        !nameOf(path).startsWith('.claude')));
  const entries = walk(catalog.tree, home.dir, { wants: isMarkdown, skips })
    .filter(({ path }) => !session.members.has(path))
    .map(({ path }) => catalog.entryAt(path))
    .filter(({ kind }) => home.type === 'plugin' || (kind !== 'rule' && kind !== 'instructions'));
  const strays = entries.map((entry) =>
    partOf(entry, [...session.causesOf(entry), ...leftOutOf(home, entry)]),
  );
  const named = new Set(strays.map(({ id }) => id));
  return [
    ...strays,
    ...emptySkills(catalog, home).filter(({ id, causes }) => !named.has(id) || !causes[0]?.onPurpose),
  ];
}
