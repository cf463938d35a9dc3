import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { isNamedAsNote, isSetAside } from '../../../catalog/intent';
import type { Tree } from '../../../catalog/tree';
import { folderOf, joinPath, nameOf, type Home } from '../../../claude/layout';
import type { Rule } from '../../rule';
import { filesNamedIn } from '../../markdown/named-files';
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

/** Whether a file is a page that is read by its path, or lies among pages of which a third are. */
function isReference({ path }: Entry, home: Home, catalog: Catalog): boolean {
  const named = filesNamedIn(home, catalog);
  const pages = [...catalog.tree.list(folderOf(path)).keys()].filter((name) => name.endsWith('.md'));
  return named.has(nameOf(path)) || pages.filter((name) => named.has(name)).length * 3 >= pages.length;
}

/** Whoever built a plugin's skills in their folders knows how, and this is a note beside them. */
const isNote = ({ frontmatter }: Entry, home: Home, catalog: Catalog): boolean =>
  home.type === 'plugin' && !frontmatter.yaml && catalog.membersOf(home).some(({ kind }) => kind === 'skill');

export const skillFlatFile: Rule = {
  id: 'skill-flat-file',
  severity: 'error',
  summary: 'A skill is a loose file in the skills folder, where only folders are loaded.',
  example: () => ({
    wrong: { '.claude/skills/release-notes.md': skillText(ABOUT_NOTES) },
    right: skillWith(),
  }),
  markdown(entry, { catalog, report }) {
    const { home } = entry;
    const { place = '', steps = [] } = amongSkills(entry) ?? {};
    const isLoose = steps.length === 1 || isInGroup(entry, steps, catalog.tree);
    if (!home || !isLoose || place === home.dir || isNamedAsNote(entry.path)) return;
    // In a plugin, a place that holds a SKILL.md is one skill, and these are its files.
    if (home.type === 'plugin' && catalog.tree.exists(joinPath(place, 'SKILL.md'))) return;
    const isSkill = entry.kind === 'skill' || describesItself(entry);
    const isPage = !isSkill && (isNote(entry, home, catalog) || isReference(entry, home, catalog));
    const name = /^skill$/i.test(entry.name) || entry.name === 'skills' ? '<name>' : entry.name;
    report({
      message:
        'A loose file in the skills folder is never loaded: each skill needs its own folder with a SKILL.md in it.',
      help: `move it to \`${joinPath(place, name, 'SKILL.md')}\``,
      severity: isSkill ? 'error' : isPage ? 'info' : 'warning',
      stopsLoading: isSkill,
    });
  },
};
