// Finds the skills, agents, documents, memory files and tools to put before Claude with a prompt.
import { resolve } from 'node:path';
import type { SessionPlace } from '../config/session-place';
import { isInside, realPathOf, withSlashes } from '../platform/paths';
import type { Card, Source } from './candidate';
import { choose } from './choose';
import { planRecall, type RecallPlan } from './consent';
import { contextOf, type Section } from './context';
import { requestOf } from './request';
import { conversationIn } from './session/conversation';
import { readRecord, saveRecord } from './session/record';
import { RECALL_KINDS, type RecallKind } from './settings';
import { Sources } from './sources/sources';

interface Occasion {
  prompt: string;
  /** The session's working folder, from which Claude will read the paths. */
  cwd: string;
  sessionId: unknown;
  transcript: unknown;
}

interface Recalled {
  /** For Claude; undefined if nothing fits. */
  context?: string;
  /** For the user. Each comes once in a session. */
  notices: string[];
  /** Whether `renewSurvey` should run in the background. */
  isSurveyDue?: boolean;
}

/** A server that hangs would otherwise hold up every prompt. */
const EMBEDDING_PAUSE_MS = 2 * 60 * 1000;

function sectionOf(kind: RecallKind, cards: Card[], source: Source, plan: RecallPlan, cwd: string): Section {
  const { root } = plan;
  const isReminder = plan.modes[kind] === 'reminder';
  if (kind === 'tools') return { kind, isReminder, items: cards.map((card) => ({ card, path: card.path })) };
  // An agent's body is its own system prompt, not something for its caller to follow.
  const wantsFiles = plan.content === 'files' && kind !== 'agents' && !isReminder;
  const startsInRoot = realPathOf(cwd) === root;
  const items = cards.flatMap((card) => {
    const file = resolve(root, card.path);
    const path = startsInRoot ? card.path : withSlashes(file);
    if (isReminder) return { card, path };
    const candidate = source.open(card);
    const whole = wantsFiles && (plan.outsideFiles.includes(kind) || isInside(root, realPathOf(file)));
    return candidate ? { card: candidate, path, body: whole ? candidate.body : undefined } : [];
  });
  return { kind, isReminder, items };
}

export async function recall(occasion: Occasion, place: SessionPlace): Promise<Recalled> {
  const plan = planRecall(place);
  if (!plan) return { notices: [] };
  const { compactions, messages, deferredTools, loadedTools } = conversationIn(occasion.transcript);
  const record = readRecord(occasion.sessionId);
  const injected = new Set(record.compactions === compactions ? record.injected : []);
  const isPaused = (record.embeddingPausedUntil ?? 0) > Date.now();
  for (const kind of RECALL_KINDS)
    if (isPaused && plan.modes[kind] === 'embedding') plan.modes[kind] = 'lexical';

  const finder = new Sources(place, plan, [...new Set([...deferredTools, ...loadedTools])]);
  const kinds = RECALL_KINDS.filter((kind) => plan.modes[kind] !== 'off');
  const sources = new Map(kinds.map((kind) => [kind, finder.of(kind)]));
  const { chosen, fallbacks, costUsd } = await choose(requestOf(occasion.prompt, messages), sources, plan);
  const context = contextOf(
    [...sources].map(([kind, source]) => {
      const unseen = (chosen.get(kind) ?? []).filter(({ path }) => !injected.has(path));
      return sectionOf(kind, unseen, source, plan, occasion.cwd);
    }),
  );

  const notices = new Map([...plan.notices, ...finder.notices].map((notice) => [notice, notice]));
  for (const [mode, { message }] of fallbacks)
    notices.set(mode, `\`${mode}\` recall fell back to \`lexical\`: ${message}`);
  for (const topic of record.told) notices.delete(topic);
  const shown = context?.shown.map(({ path }) => path) ?? [];
  const hangs = fallbacks.get('embedding')?.timedOut;
  saveRecord(occasion.sessionId, {
    injected: [...injected, ...shown],
    compactions,
    told: [...record.told, ...notices.keys()],
    embeddingPausedUntil: hangs ? Date.now() + EMBEDDING_PAUSE_MS : record.embeddingPausedUntil,
    last: {
      count: shown.length,
      // The prompt has waited for the whole of this process.
      milliseconds: Math.round(process.uptime() * 1000),
      chars: context?.text.length ?? 0,
      costUsd,
      fellBack: isPaused || fallbacks.size > 0,
    },
  });
  return { context: context?.text, notices: [...notices.values()], isSurveyDue: finder.isSurveyDue };
}
