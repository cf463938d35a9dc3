import type { Entry } from '../../../catalog/entry';
import { isSetAside } from '../../../catalog/intent';
import { sampleOf } from '../../../catalog/library';
import type { Tree } from '../../../catalog/tree';
import { folderOf, nameOf } from '../../../claude/layout';
import type { Rule } from '../../rule';
import { ABOUT_NOTES, skillText, skillWith } from '../../markdown/samples';
import { quoted } from '../../wording';
import { amongSkills, describesItself } from './stray';

const NEARLY_SKILL_MD = /^skills?\s*\.|[._-]skill\.md$/i;
const NAME_OF_A_MAIN_FILE = /^(readme|index|instructions|prompt)\./i;
/** Some guides describe a skill in a file like these. The client reads none of them. */
const SKILL_MANIFEST = /^(skill|manifest|metadata)\.(json|ya?ml|toml)$/;

/** How sure it is that a file in a folder with no SKILL.md was meant to be that file, and is not shared material. */
function certaintyOf(entry: Entry, tree: Tree, steps: string[]): 'error' | 'warning' | undefined {
  const folder = folderOf(entry.path);
  const name = nameOf(entry.path);
  if (NEARLY_SKILL_MD.test(name)) return 'error';
  if (steps.length < 2 || isSetAside(steps.join('/'))) return undefined;

  const children = [...tree.list(folder)];
  const rivals = children.filter(([other, { type }]) => type === 'folder' || /\.md$/i.test(other));
  const hasFolderName = entry.name === nameOf(folder) || name === `${nameOf(folder)}.md`;
  if (describesItself(entry)) return rivals.length === 1 || hasFolderName ? 'error' : undefined;

  // Beside scripts or data, a README may be only that.
  const standsForSkill = children.length === 1 || children.some(([other]) => SKILL_MANIFEST.test(other));
  return standsForSkill && (hasFolderName || NAME_OF_A_MAIN_FILE.test(name)) ? 'warning' : undefined;
}

/** In a bare library, the skills beside its folder show that a file was meant as one. */
function isInLibrary({ home, path }: Entry, tree: Tree): boolean {
  const folder = folderOf(path);
  if (home || folder === '' || !/^skills?\./i.test(nameOf(path)) || isSetAside(path)) return false;
  return sampleOf(tree, folderOf(folder), 'skill').length > 0;
}

export const skillFileName: Rule = {
  id: 'skill-file-name',
  severity: 'error',
  summary: "A skill's file is not named exactly `SKILL.md`.",
  example: () => ({
    wrong: { '.claude/skills/release-notes/skill.md': skillText(ABOUT_NOTES) },
    right: skillWith(),
  }),
  markdown(entry, { catalog, report }) {
    const { place, steps = [] } = amongSkills(entry) ?? {};
    const isWholePlace =
      steps.length === 1 && entry.home?.type === 'plugin' && nameOf(place ?? '') !== 'skills';
    const isInPlace = steps.length === 2 || isWholePlace || isInLibrary(entry, catalog.tree);
    if (!isInPlace || catalog.skillFolderOf(entry.path) !== undefined) return;

    const certainty = certaintyOf(entry, catalog.tree, steps);
    if (certainty === undefined) return;
    report({
      message: `The file is named ${quoted(nameOf(entry.path))}, so the skill is not loaded: Claude Code looks for \`SKILL.md\`, in that exact case.`,
      help: 'rename it to `SKILL.md`',
      severity: certainty,
      stopsLoading: certainty === 'error',
    });
  },
};
