import { below, folderOf, nameOf } from '../../../claude/layout';
import { counted } from '../../../platform/text';
import { isSpecimen } from '../../markdown/paths';
import type { Rule } from '../../rule';
import { SKILL_FOLDER, skillSaying } from '../../markdown/samples';
import { quoted } from '../../wording';
import { directReferencesOf, onwardFrom } from './references';

export const referenceChain: Rule = {
  id: 'reference-chain',
  severity: 'info',
  summary:
    "A skill's reference file is reached only through another one, so Claude may read it in part or not at all.",
  example: () => ({
    given: {
      [`${SKILL_FOLDER}/style.md`]: 'For breaking changes, see [breaking.md](breaking.md).\n',
      [`${SKILL_FOLDER}/breaking.md`]: 'Put them first.\n',
    },
    wrong: skillSaying('Follow [the style](style.md).'),
    right: skillSaying('Follow [the style](style.md) and [the rules for breaking changes](breaking.md).'),
  }),
  markdown(entry, { catalog, report }) {
    if (entry.kind !== 'skill') return;
    const skill = folderOf(entry.path);
    const direct = directReferencesOf(entry, catalog);
    const { text } = entry.source;
    // As in `references/fruit/*.md` or `references/fruit/<name>.md`.
    const isInNamedFolder = (path: string): boolean =>
      ['*', '<', '{', '`'].some((sign) => text.includes(`${below(skill, folderOf(path)) ?? '.'}/${sign}`));
    const isHidden = (path: string): boolean =>
      !direct.has(path) &&
      !text.includes(nameOf(path)) &&
      !isInNamedFolder(path) &&
      !isSpecimen(catalog, path);
    const chains = [...direct].flatMap(([first, at]) =>
      onwardFrom(first, skill, catalog, isHidden).map((second) => ({ at, first, second })),
    );
    if (!chains[0]) return;

    const { at, first, second } = chains[0];
    const shown = (path: string): string => quoted(below(skill, path) ?? path);
    const leadsBack = onwardFrom(second, skill, catalog, (path) => path === first).length > 0;
    const others = new Set(chains.map((chain) => chain.second)).size - 1;
    report({
      at,
      message: `${shown(second)} is nested: it is reached only by a chain of references through ${shown(first)}${leadsBack ? ', and the two form a cycle' : ''}. Claude may read it in part or not at all.`,
      help: `keep references one level deep: link to it from SKILL.md${others > 0 ? `, and to ${counted(others, 'other')} like it` : ''}`,
    });
  },
};
