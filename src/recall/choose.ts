// Chooses what to recall of each kind, by that kind's mode.
import { Failure } from '../platform/failure';
import type { Candidate, Card, Source } from './candidate';
import type { RecallPlan } from './consent';
import { fused } from './embedding/fuse';
import { barFor, fitOf } from './fit';
import { readingsOf, type Request } from './request';
import type { RecallKind } from './settings';

interface Choice {
  chosen: Map<RecallKind, Card[]>;
  /** The modes that ran as `lexical`, each with the reason. */
  fallbacks: Map<'embedding' | 'agentic', { message: string; timedOut?: boolean }>;
  costUsd?: number;
}

interface Lexical {
  source: Source;
  /** Best first. */
  shortlist: Candidate[];
  matches: Candidate[];
}

/** For each kind: how many a model chooses from. */
const SHORTLIST = 10;

const distinct = <Item extends Card>(cards: Item[]): Item[] => [
  ...new Map(cards.map((card) => [card.path, card])).values(),
];

function byWords(source: Source, request: Request, { limit, threshold }: RecallPlan): Lexical {
  const bar = barFor(threshold, source.cards.length);
  const found = readingsOf(request).map((reading) => {
    const ranked = source
      .ranked(reading, Math.max(limit, SHORTLIST))
      .flatMap((card) => source.open(card) ?? []);
    return { ranked, matches: ranked.slice(0, limit).filter((one) => fitOf(one, reading) >= bar) };
  });
  const matches = distinct(found.flatMap((one) => one.matches));
  const shortlist = distinct([...matches, ...found.flatMap(({ ranked }) => ranked)]);
  return {
    source,
    matches: matches.slice(0, limit),
    shortlist: shortlist.slice(0, Math.max(limit, SHORTLIST)),
  };
}

async function byMeaning(
  kinds: Map<RecallKind, Lexical>,
  request: Request,
  plan: RecallPlan,
  signal: AbortSignal,
): Promise<Choice['chosen']> {
  const { Vectors } = await import('./embedding/vectors');
  const cards = [...kinds.values()].flatMap(({ source }) => source.cards);
  const query = [request.prompt, ...request.earlier].join('\n');
  const vectors = new Vectors(plan.embedding, plan.root);
  const similarity = await vectors.similarities(query, cards, () => signal);
  const near = (card: Card): boolean => (similarity.get(card.path) ?? 0) >= plan.embedding.threshold;
  return new Map(
    [...kinds].map(([kind, { source, shortlist, matches }]) => {
      const ranked = fused<Card>(shortlist, source.cards.filter(near), similarity).map(({ item }) => item);
      const fits = ranked.filter((card) => near(card) || matches.some(({ path }) => path === card.path));
      return [kind, fits.slice(0, plan.limit)];
    }),
  );
}

export async function choose(
  request: Request,
  sources: Map<RecallKind, Source>,
  plan: RecallPlan,
): Promise<Choice> {
  const choice: Choice = { chosen: new Map(), fallbacks: new Map() };
  const waiting = { embedding: new Map<RecallKind, Lexical>(), agentic: new Map<RecallKind, Lexical>() };
  for (const [kind, source] of sources) {
    const mode = plan.modes[kind];
    const lexical = mode === 'reminder' ? undefined : byWords(source, request, plan);
    // Without an answer from a server or a model, these stand.
    choice.chosen.set(kind, lexical?.matches ?? source.cards);
    if (mode === 'embedding' && lexical && source.cards.length > 0) waiting.embedding.set(kind, lexical);
    if (mode === 'agentic' && lexical?.shortlist.length) waiting.agentic.set(kind, lexical);
  }

  async function embed(): Promise<void> {
    const signal = AbortSignal.timeout(plan.timeoutSeconds * 1000);
    try {
      for (const [kind, cards] of await byMeaning(waiting.embedding, request, plan, signal))
        choice.chosen.set(kind, cards);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      choice.fallbacks.set('embedding', { message: error.message, timedOut: signal.aborted });
    }
  }

  async function pick(): Promise<void> {
    const { pickWithModel } = await import('./pick');
    const shortlists = new Map([...waiting.agentic].map(([kind, { shortlist }]) => [kind, shortlist]));
    const answer = await pickWithModel(request, shortlists, plan);
    choice.costUsd = answer.costUsd;
    if ('reason' in answer) choice.fallbacks.set('agentic', { message: `${answer.reason}.` });
    else for (const [kind, cards] of answer.picks) choice.chosen.set(kind, cards.slice(0, plan.limit));
  }

  // Side by side, so that the two time-outs do not add up.
  await Promise.all([waiting.embedding.size > 0 && embed(), waiting.agentic.size > 0 && pick()]);
  return choice;
}
