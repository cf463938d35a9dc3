// Finds the skills, agents, documents and memory files to put before Claude with a prompt.
import { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import type { SessionPlace } from '../config/session-place';
import { isInside, realPathOf, withSlashes } from '../platform/paths';
import { planRecall, type RecallPlan } from './consent';
import { contextOf, type Section } from './context';
import { barFor, fitOf } from './fit';
import { RECALL_KINDS, type RecallKind } from './settings';
import { Shelves } from './candidates';

interface Recalled {
  /** For Claude; undefined if nothing fits. */
  context?: string;
  /** For the user. */
  notice?: string;
}

/** For each kind: how many a model chooses from. */
const SHORTLIST = 10;
const REQUEST_CHARS = 4000;

/** A long prompt is mostly pasted material, with the request at one end. */
const requestIn = (prompt: string): string =>
  prompt.length > REQUEST_CHARS
    ? `${prompt.slice(0, REQUEST_CHARS / 2)}\n${prompt.slice(-REQUEST_CHARS / 2)}`
    : prompt;

async function choose(
  request: string,
  shelves: Shelves,
  plan: RecallPlan,
): Promise<Map<RecallKind, Entry[]>> {
  const { modes, limit, threshold } = plan;
  const chosen = new Map<RecallKind, Entry[]>();
  const shortlists = new Map<RecallKind, Entry[]>();
  for (const kind of RECALL_KINDS) {
    if (modes[kind] === 'reminder') chosen.set(kind, shelves.all(kind));
    if (modes[kind] !== 'lexical' && modes[kind] !== 'agentic') continue;
    const ranked = shelves.ranked(kind, request, Math.max(limit, SHORTLIST));
    const bar = barFor(threshold, shelves.count(kind));
    chosen.set(
      kind,
      ranked.slice(0, limit).filter((entry) => fitOf(entry, request) >= bar),
    );
    if (modes[kind] === 'agentic' && ranked.length > 0) shortlists.set(kind, ranked);
  }
  if (shortlists.size === 0) return chosen;

  const { pickWithModel } = await import('./pick');
  const picks = await pickWithModel(request, [...shortlists.values()].flat(), plan);
  // Without an answer, the lexical matches stand.
  if (!picks) return chosen;
  for (const [kind, shortlist] of shortlists)
    chosen.set(kind, picks.filter((entry) => shortlist.includes(entry)).slice(0, limit));
  return chosen;
}

/** @param cwd the session's working folder, from which Claude will read the paths */
export async function recall(prompt: string, place: SessionPlace, cwd: string): Promise<Recalled> {
  const plan = planRecall(place);
  if (!plan) return {};
  const { skills, agents } = plan.modes;
  const catalog = new Catalog({ ...place, scope: skills === 'off' && agents === 'off' ? 'project' : 'all' });
  const chosen = await choose(requestIn(prompt), new Shelves(catalog, plan.autoMemory), plan);

  const { root } = place;
  const startsInRoot = realPathOf(cwd) === root;
  const sections = [...chosen].map(([kind, entries]): Section => {
    const isReminder = plan.modes[kind] === 'reminder';
    // An agent's body is its own system prompt, not something for its caller to follow.
    const wantsFiles = plan.content === 'files' && kind !== 'agents' && !isReminder;
    const items = entries.map((entry) => {
      const file = catalog.tree.absolute(entry.path);
      const whole = wantsFiles && (plan.outsideFiles.includes(kind) || isInside(root, realPathOf(file)));
      return { entry, path: startsInRoot ? entry.path : withSlashes(file), whole };
    });
    return { kind, isReminder, items };
  });
  return { context: contextOf(sections), notice: plan.notice };
}
