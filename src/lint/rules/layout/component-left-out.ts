import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isNamedAsNote, isSetAside } from '../../../catalog/intent';
import {
  folderOf,
  isReservedSkillFolder,
  joinPath,
  skillOverCommand,
  type Home,
} from '../../../claude/layout';
import type { Problem, Rule } from '../../rule';
import { ABOUT_NOTES, skillText, skillWith } from '../../markdown/samples';
import { amongSkills } from './stray';

function hiddenSkill(entry: Entry, home: Home, { tree }: Catalog): Problem | undefined {
  const { place = '', steps: [folder = '', ...rest] = [] } = amongSkills(entry) ?? {};
  if (entry.kind !== 'skill' || rest.length !== 1) return undefined;
  if (home.type !== 'plugin') {
    const message = `Claude Code keeps the folder name \`${folder}\` for itself, so this skill is not loaded.`;
    return isReservedSkillFolder(folder) ? { message, help: 'rename the folder' } : undefined;
  }
  const cover = joinPath(place, 'SKILL.md');
  if (place !== joinPath(home.dir, 'skills') || !tree.exists(cover) || isSetAside(`${folder}/`))
    return undefined;
  return {
    message: `${cover} makes one skill of the whole folder and hides this one, which is not loaded.`,
    help: 'move that SKILL.md to a folder of its own',
  };
}

function hiddenCommand({ path }: Entry, home: Home, { tree }: Catalog): Problem | undefined {
  const cover = skillOverCommand(home, path, tree.exists);
  // Deeper down, the files beside a SKILL.md are what it bundles.
  if (cover === undefined || folderOf(cover) !== joinPath(home.dir, 'commands') || !path.endsWith('.md'))
    return undefined;
  return {
    message: `${cover} makes one skill of the whole folder and hides this command, which is not loaded.`,
    help: 'move that SKILL.md to a folder of its own under `skills/`',
  };
}

function unlistedSkill(entry: Entry, home: Home): Problem | undefined {
  const { steps = [] } = amongSkills(entry) ?? {};
  if (entry.kind !== 'skill' || !home.onlyNamedSkills || steps.length !== 2 || isSetAside(steps.join('/')))
    return undefined;
  return {
    severity: 'warning',
    message: 'No entry of marketplace.json lists this skill under `skills`, so it is not loaded.',
    help: 'add its folder to the `skills` of one entry',
  };
}

export const componentLeftOut: Rule = {
  id: 'component-left-out',
  severity: 'error',
  summary:
    'A skill or command lies in the usual folder, but a stray SKILL.md, a reserved name or the marketplace keeps it from loading.',
  example: () => ({
    wrong: { '.claude/skills/synced/SKILL.md': skillText(ABOUT_NOTES) },
    right: skillWith(),
  }),
  markdown(entry, { catalog, report }) {
    const { home } = entry;
    if (!home || entry.discovered || isNamedAsNote(entry.path)) return;
    const problem =
      hiddenSkill(entry, home, catalog) ?? hiddenCommand(entry, home, catalog) ?? unlistedSkill(entry, home);
    // A file is written before it is listed, so a warning must not get the write refused.
    if (problem) report({ ...problem, stopsLoading: problem.severity === undefined });
  },
};
