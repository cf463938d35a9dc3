import { folderOf, joinPath, nameOf } from '../../../claude/layout';
import { stringsIn } from '../../../platform/values';
import type { Rule } from '../../rule';
import { ABOUT_NOTES, skillText, skillWith } from '../../markdown/samples';
import { amongSkills } from './stray';

export const skillNested: Rule = {
  id: 'skill-nested',
  severity: 'error',
  summary: 'A skill lies more than one folder deep in the skills folder.',
  example: () => ({
    wrong: { '.claude/skills/writing/release-notes/SKILL.md': skillText(ABOUT_NOTES) },
    right: skillWith(),
  }),
  markdown(entry, { catalog, report }) {
    const { place = '', steps = [] } = amongSkills(entry) ?? {};
    if (entry.kind !== 'skill' || !entry.isLive || steps.length < 3) return;
    // `docs` and `tests` are topics as well, but these hold what is not meant to load.
    if (
      /(^|\/)(\.[^/]*|examples?|samples?|templates?|drafts?|vendor|references?|assets)\//i.test(
        `${steps.slice(0, -2).join('/')}/`,
      )
    )
      return;
    const folder = folderOf(entry.path);
    // Inside another skill it is bundled material.
    if (catalog.skillFolderOf(folder) !== undefined) return;
    const inPlugin = entry.home?.type === 'plugin';
    // A manifest that picks its skills one by one has left this one out.
    const isLeftOut = inPlugin && stringsIn(entry.home.manifest.skills).length > 0;
    const move = `move the folder up to \`${joinPath(place, nameOf(folder))}\``;
    report({
      message: `The skill is nested too deep and is not loaded: Claude Code looks only one level down, at \`${joinPath(place, '<name>/SKILL.md')}\`.`,
      help: inPlugin ? `${move}, or list it under \`skills\` in plugin.json` : move,
      severity: isLeftOut ? 'warning' : 'error',
      stopsLoading: !isLeftOut,
    });
  },
};
