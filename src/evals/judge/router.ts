import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { Call } from '../../claude/headless/pool';
import { counted } from '../../platform/text';
import { groupBy } from '../../platform/values';
import { AnswerSheet, type Asking, type Question } from '../asking/answer-sheet';
import { modelFor } from '../asking/model';
import type { Choice, ModelRouter } from '../asking/router';
import { runJobs, type Job, type Plan, type Spending } from '../asking/run-jobs';
import { shuffled } from '../shuffle';
import { Listing, roomIn, type Room } from './listing';
import { answersIn, judgePrompt, judgeRequest } from './prompt';

const BATCH_SIZE = 50;
const TRIES = 2;

export interface JudgeSettings extends Asking {
  room: Room;
}

export const judgeSettings = (catalog: Catalog, { runs, cache, model }: Asking): JudgeSettings => ({
  runs,
  cache,
  room: roomIn(catalog),
  model: modelFor(catalog, model),
});

/** Batches of even size, each of one run. They are shuffled, as a suite's own order would give its labels away. */
function batchesOf(questions: Question[]): Question[][] {
  return [...groupBy(questions, ({ run }) => run).values()].flatMap((own) => {
    const mixed = shuffled(own, (question) => question);
    const count = Math.ceil(own.length / BATCH_SIZE);
    return Array.from({ length: count }, (_, batch) => mixed.filter((_, at) => at % count === batch));
  });
}

/** What a model picks when it is shown the listing and many queries at once. */
export class JudgeRouter implements ModelRouter {
  readonly listing: Listing;
  readonly sheet: AnswerSheet;

  constructor(
    library: Entry[],
    queries: string[],
    private readonly settings: JudgeSettings,
  ) {
    this.listing = new Listing(library, settings.room);
    this.sheet = new AnswerSheet([judgePrompt(), this.listing.text, settings.model], queries, settings);
  }

  picksFor(query: string): Choice[] {
    return this.sheet.answersTo(query).map(({ pick, why }) => {
      const entry = pick === undefined ? undefined : this.listing.rowNamed(pick)?.entry;
      return { id: entry?.id, entry, why };
    });
  }

  get jobs(): Job[] {
    return batchesOf(this.sheet.unanswered).map((batch) => (call) => this.#ask(batch, call));
  }

  async #ask(batch: Question[], call: Call, tries = TRIES): Promise<string | undefined> {
    const queries = batch.map(({ query }) => query);
    const outcome = await call(judgeRequest(this.listing, queries, this.settings.model));
    const answers = answersIn(outcome.kind === 'answered' && outcome.structured, this.listing);
    for (const [index, question] of batch.entries()) {
      const answer = answers.get(index + 1);
      if (answer) this.sheet.record(question, { ...answer, model: outcome.model });
    }
    const left = batch.filter((question) => !this.sheet.has(question));
    if (left.length === 0) return undefined;
    if (tries > 1) return this.#ask(left, call, tries - 1);
    return 'reason' in outcome ? outcome.reason : 'the judge twice gave no pick that is in the listing';
  }
}

export function planJudge(routers: JudgeRouter[]): Plan<Spending> {
  const jobs = routers.flatMap((router) => router.jobs);
  const sheets = routers.map(({ sheet }) => sheet);
  return {
    calls: jobs.length,
    run: (pool) =>
      runJobs(jobs, sheets, pool, (count) => `${counted(count, 'answer is', 'answers are')} missing`),
  };
}
