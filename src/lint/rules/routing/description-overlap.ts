import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { oneLine } from '../../../platform/text';
import { memo } from '../../../platform/values';
import { OverlapIndex, type Rival } from '../../../route/overlap';
import { keyAt } from '../../markdown/fields';
import { skillText } from '../../markdown/samples';
import type { Context, Rule } from '../../rule';
import { groupOf } from '../../../route/neighbours';
import { isSureOverlap, shareWording } from './sure-overlap';

const MAX_NAMED = 3;
const MAX_WORDS = 8;

/** In a group this small, comparing the wording of every pair costs less than an index. */
const FEW_MEMBERS = 40;

interface Members {
  members: Entry[];
  index?: OverlapIndex<Entry>;
}

/** Each group is read and indexed once, however many of its members are linted. */
const groups = new WeakMap<Catalog, Map<string, Members>>();

function rivalsOf(entry: Entry, { catalog, wantsAdvice }: Context): Rival<Entry>[] {
  const group = groupOf(catalog, entry);
  if (!group) return [];
  const byKey = memo(groups, catalog, () => new Map<string, Members>());
  const known = memo(byKey, group.key, (): Members => ({ members: group.members() }));
  const needsNoLook = wantsAdvice || known.members.length > FEW_MEMBERS;
  if (!known.members.some((other) => other !== entry && (needsNoLook || shareWording(entry, other))))
    return [];
  const index = (known.index ??= new OverlapIndex(known.members));
  // Of two with one id only one loads, which is another rule's finding.
  return index.rivalsOf(entry).filter((rival) => rival.entry.id !== entry.id);
}

const skill = (description: string): string => skillText(`description: ${description}`);

export const descriptionOverlap: Rule = {
  id: 'description-overlap',
  severity: 'warning',
  summary: 'Two skills, commands or agents that load together claim the same requests.',
  example: () => ({
    given: {
      '.claude/skills/changelog/SKILL.md': skill(
        'Drafts release notes from merged pull requests. Use when the user asks for a changelog.',
      ),
    },
    wrong: {
      '.claude/skills/announce/SKILL.md': skill(
        'Writes release notes from pull requests. Use when the user wants a changelog.',
      ),
    },
    right: {
      '.claude/skills/announce/SKILL.md': skill(
        'Posts a release to the team chat. Use after tagging. For release notes, use changelog.',
      ),
    },
  }),
  markdown(entry, context) {
    const rivals = rivalsOf(entry, context);
    const [closest] = rivals;
    if (!closest) return;
    const named = rivals.slice(0, MAX_NAMED).map((rival) => `\`${oneLine(rival.entry.id, 80)}\``);
    const others = named.join(', ') + (rivals.length > MAX_NAMED ? ' and others' : '');
    const words = closest.sharedWords.slice(0, MAX_WORDS).join(', ');
    context.report({
      at: keyAt(entry, 'description'),
      severity: isSureOverlap(entry, closest) ? undefined : 'info',
      message: `The description overlaps with ${others} (shared words: ${words}), so Claude may pick either for the same request.`,
      help: `say what sets this one apart, add "For …, use ${oneLine(closest.entry.name, 80)}", or merge it with ${oneLine(closest.entry.path)}`,
    });
  },
};
