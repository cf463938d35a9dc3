import { join } from 'node:path';
import type { Entry } from '../../catalog/entry';
import { askFirstCall } from '../../claude/headless/first-call';
import { aliasOf } from '../../claude/listing/listing';
import { withScratchFolder } from '../../platform/scratch';
import { counted } from '../../platform/text';
import { AnswerSheet, type Answer } from '../asking/answer-sheet';
import type { Choice, ModelRouter } from '../asking/router';
import { runJobs, type Job, type Plan, type Spending } from '../asking/run-jobs';
import type { LiveSettings } from './session';
import { stageOf, writeStage, type Stage } from './stage';

/** What Claude itself calls, when a stand-in session is sent each query. */
export class LiveRouter implements ModelRouter {
  readonly sheet: AnswerSheet;
  readonly #stage: Stage;

  constructor(
    private readonly library: Entry[],
    queries: string[],
    private readonly settings: LiveSettings,
  ) {
    this.#stage = stageOf(library);
    this.sheet = new AnswerSheet([this.#stage.files, settings.session], queries, settings);
  }

  picksFor(query: string): Choice[] {
    return this.sheet
      .answersTo(query)
      .filter(({ undecided }) => undecided === undefined)
      .map((answer) => this.#pickOf(answer));
  }

  /** One for each missing answer. They run in a stand-in that is written to the folder. */
  jobsIn(folder: string): Job[] {
    const { unanswered } = this.sheet;
    if (unanswered.length === 0) return [];
    const { session } = this.settings;
    const standIn = { ...session, ...writeStage(this.#stage, folder) };
    return unanswered.map((question) => async (call) => {
      const answer = await askFirstCall({ prompt: question.query, model: session.model, standIn }, call);
      if ('fault' in answer) return answer.fault;
      this.sheet.record(question, answer);
      return undefined;
    });
  }

  #pickOf({ skill, agent }: Answer): Choice {
    const called = skill ?? agent;
    if (called === undefined) return { id: undefined, entry: undefined };
    const family = this.library.filter(({ kind }) => (kind === 'agent') === (skill === undefined));
    // Of entries with one id, the last is the one that was staged.
    const entry =
      family.findLast(({ id }) => id === called) ?? family.find((other) => aliasOf(other) === called);
    return { id: entry?.id ?? called, entry };
  }
}

export function planLive(routers: LiveRouter[]): Plan<Spending> {
  const sheets = routers.map(({ sheet }) => sheet);
  return {
    calls: sheets.flatMap(({ unanswered }) => unanswered).length,
    run: (pool) =>
      withScratchFolder((scratch) => {
        const jobs = routers.flatMap((router, index) => router.jobsIn(join(scratch, String(index))));
        return runJobs(
          jobs,
          sheets,
          pool,
          (count) => `${counted(count, 'call has', 'calls have')} no answer`,
        );
      }),
  };
}
