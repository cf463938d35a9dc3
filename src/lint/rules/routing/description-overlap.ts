import type { Catalog } from '../../../catalog/catalog';
import type { Entry } from '../../../catalog/entry';
import { oneLine } from '../../../platform/text';
import { memo } from '../../../platform/values';
import { OverlapIndex, type Rival } from '../../../route/overlap';
import { keyAt } from '../../markdown/fields';
import { skillText } from '../../markdown/samples';
import type { Rule } from '../../rule';
import { groupOf } from '../../../route/neighbours';

const MAX_NAMED = 3;
const MAX_WORDS = 8;

/** Each group is indexed once, however many of its members are linted. */
const indexes = new WeakMap<Catalog, Map<string, OverlapIndex<Entry> | undefined>>();

function rivalsOf(catalog: Catalog, entry: Entry): Rival<Entry>[] {
  const group = groupOf(catalog, entry);
  if (!group) return [];
  const byGroup = memo(indexes, catalog, () => new Map<string, OverlapIndex<Entry> | undefined>());
  const index = memo(byGroup, group.key, () => {
    const members = group.members();
    return members.some((other) => other !== entry) ? new OverlapIndex(members) : undefined;
  });
  // Of two with one id only one loads, which is another rule's finding.
  return index?.rivalsOf(entry).filter((rival) => rival.entry.id !== entry.id) ?? [];
}

/** Below it the two may be steps of one job, or one template with two subjects, and only a reader can tell. */
const SURE_SIMILARITY = 0.8;

function isSure({ kind, description }: Entry, { entry: rival, similarity }: Rival<Entry>): boolean {
  // In other scripts we compare pairs of letters and know no names, so only the same words are sure.
  if (/[\u0370-\u1fff\u3040-\ud7a3]/.test(description)) return similarity > 0.98;
  // Commands are mostly typed, and then nothing has to choose.
  return similarity >= (kind === 'command' && rival.kind === 'command' ? 0.9 : SURE_SIMILARITY);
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
  markdown(entry, { catalog, report }) {
    const rivals = rivalsOf(catalog, entry);
    const [closest] = rivals;
    if (!closest) return;
    const named = rivals.slice(0, MAX_NAMED).map((rival) => `\`${oneLine(rival.entry.id, 80)}\``);
    const others = named.join(', ') + (rivals.length > MAX_NAMED ? ' and others' : '');
    const words = closest.sharedWords.slice(0, MAX_WORDS).join(', ');
    report({
      at: keyAt(entry, 'description'),
      severity: isSure(entry, closest) ? undefined : 'info',
      message: `The description overlaps with ${others} (shared words: ${words}), so Claude may pick either for the same request.`,
      help: `say what sets this one apart, add "For …, use ${oneLine(closest.entry.name, 80)}", or merge it with ${oneLine(closest.entry.path)}`,
    });
  },
};
