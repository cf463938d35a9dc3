import type { Entry } from '../../../catalog/entry';
import { groupBy, memo } from '../../../platform/values';
import { valueAt } from '../../markdown/fields';
import type { Problem, Rule } from '../../rule';
import { ABOUT_REVIEWS, agentText, agentWith } from '../../markdown/samples';
import { quoted } from '../../wording';

/** Skills and commands share one set of names, and agents have another. */
export const identityOf = ({ kind, id }: Entry): string => `${kind === 'agent' ? '@' : '/'}${id}`;

/** A skill's `name` is a second way to call it. */
const aliasOf = (entry: Entry): string | undefined => (entry.kind === 'skill' ? entry.name : undefined);

interface Index {
  byIdentity: Map<string, Entry[]>;
  byAlias: Map<string | undefined, Entry[]>;
}
const indexes = new WeakMap<Entry[], Index>();

const indexOf = (members: Entry[]): Index =>
  memo(indexes, members, () => ({
    byIdentity: groupBy(members, identityOf),
    byAlias: groupBy(members, aliasOf),
  }));

function sameIdentity(entry: Entry, rival: Entry): Problem {
  const shared = `The ${rival.kind} ${rival.path} has the same name, ${quoted(entry.id)}`;
  const help = 'rename or remove one of the two';
  if (entry.kind === rival.kind) {
    return { help, message: `${shared}, and only one of the duplicates is loaded.` };
  }
  const winner = entry.home?.type === 'plugin' ? 'command' : 'skill';
  if (entry.kind === winner) {
    // The one that is shadowed has the error.
    return { help, severity: 'info', message: `${shared}, and this ${entry.kind} shadows it.` };
  }
  return {
    help,
    message: `${shared}, and shadows this ${entry.kind}, which is never used.`,
    stopsLoading: entry.isLive,
  };
}

function sameAlias(entry: Entry, rival: Entry): Problem {
  return {
    severity: 'warning',
    message: `The skill ${rival.path} has the same name, ${quoted(entry.name)}, and typing it reaches only one of the duplicates.`,
    help: "give each skill its folder's name",
  };
}

export const duplicateName: Rule = {
  id: 'duplicate-name',
  severity: 'error',
  summary: 'Two agents, or two skills or commands, in one project or plugin have the same name.',
  example: () => ({
    given: agentWith(),
    wrong: { '.claude/agents/styles.md': agentText('name: reviewer', ABOUT_REVIEWS) },
    right: {
      '.claude/agents/styles.md': agentText(
        'name: styles',
        'description: Checks CSS for contrast. Use when a theme is edited.',
      ),
    },
  }),
  markdown(entry, { catalog, report }) {
    if (!entry.home || !entry.discovered) return;
    const members = catalog.membersOf(entry.home);
    const { byIdentity, byAlias } = indexOf(members);
    const isRival = (other: Entry): boolean => {
      if (other === entry || !other.loading.loads || !entry.loading.loads) return false;
      // Of two links to one file only one is a member, and they have one text.
      return members.includes(entry) || other.source.text !== entry.source.text;
    };
    const rival = byIdentity.get(identityOf(entry))?.find(isRival);
    const namesake = entry.kind === 'skill' ? byAlias.get(aliasOf(entry))?.find(isRival) : undefined;
    const problem = rival ? sameIdentity(entry, rival) : namesake && sameAlias(entry, namesake);
    if (problem) report({ ...problem, at: valueAt(entry, 'name') });
  },
};
