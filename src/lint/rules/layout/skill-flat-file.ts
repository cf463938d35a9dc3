import type { Entry } from '../../../catalog/entry';
import { isNamedAsNote, isSetAside } from '../../../catalog/intent';
import type { Tree } from '../../../catalog/tree';
import { folderOf, joinPath, nameOf } from '../../../claude/layout';
import type { Rule } from '../../rule';
import { ABOUT_NOTES, skillText, skillWith } from '../../markdown/samples';
import { amongSkills, describesItself } from './stray';

/** One of several whole skills in a folder that only groups them. A folder with a main file is `skill-file-name`'s. */
function isInGroup(entry: Entry, steps: string[], tree: Tree): boolean {
  const isWhole = 'name' in entry.frontmatter.data && describesItself(entry);
  if (steps.length !== 2 || !isWhole || isSetAside(steps.join('/'))) return false;
  const folder = folderOf(entry.path);
  const names = [...tree.list(folder).keys()];
  const isMain = (name: string): boolean =>
    /(^|[._-])skills?\s*\./i.test(name) || name === `${nameOf(folder)}.md`;
  return (
    entry.name !== nameOf(folder) &&
    names.filter((name) => name.endsWith('.md')).length > 1 &&
    !names.some(isMain)
  );
}

export const skillFlatFile: Rule = {
  id: 'skill-flat-file',
  severity: 'error',
  summary: 'A skill is a loose file in the skills folder, where only folders are loaded.',
  example: () => ({
    wrong: { '.claude/skills/release-notes.md': skillText(ABOUT_NOTES) },
    right: skillWith(),
  }),
  markdown(entry, { catalog, report }) {
    const { place = '', steps = [] } = amongSkills(entry) ?? {};
    const isLoose = steps.length === 1 || isInGroup(entry, steps, catalog.tree);
    if (!isLoose || place === entry.home?.dir || isNamedAsNote(entry.path)) return;
    // In a plugin, a place that holds a SKILL.md is one skill, and these are its files.
    if (entry.home?.type === 'plugin' && catalog.tree.exists(joinPath(place, 'SKILL.md'))) return;
    const isSkill = entry.kind === 'skill' || describesItself(entry);
    // Whoever built a plugin's skills in their folders knows how, and this is a note beside them.
    const isNote =
      entry.home?.type === 'plugin' && catalog.membersOf(entry.home).some(({ kind }) => kind === 'skill');
    const name = /^skill$/i.test(entry.name) || entry.name === 'skills' ? '<name>' : entry.name;
    report({
      message:
        'A loose file in the skills folder is never loaded: each skill needs its own folder with a SKILL.md in it.',
      help: `move it to \`${joinPath(place, name, 'SKILL.md')}\``,
      severity: isSkill ? 'error' : isNote && !entry.frontmatter.yaml ? 'info' : 'warning',
      stopsLoading: isSkill,
    });
  },
};
