import type { Entry } from '../../catalog/entry';
import type { FirstCall } from '../../claude/headless/first-call';
import { aliasOf } from '../../claude/listing/listing';
import type { Choice } from '../cases';
import { AnswerCache } from './answer-cache';
import type { Session } from './session';
import { stageOf, type Stage } from './stage';

export interface LiveSettings {
  session: Session;
  /** How often each query is asked. */
  runs: number;
  cache: boolean;
}

export interface Question {
  query: string;
  run: number;
}

/** Claude's own choice among a library, for a set of queries. `answerAll` fetches what the cache lacks. */
export class LiveRouter {
  readonly stage: Stage;
  readonly answers: AnswerCache;
  readonly questions: Question[];

  constructor(
    private readonly library: Entry[],
    queries: string[],
    readonly settings: LiveSettings,
  ) {
    this.stage = stageOf(library);
    this.answers = new AnswerCache([this.stage.files, settings.session], settings.cache);
    this.questions = [...new Set(queries)].flatMap((query) => this.#runs.map((run) => ({ query, run })));
  }

  get #runs(): number[] {
    return Array.from({ length: this.settings.runs }, (_, run) => run);
  }

  get unanswered(): Question[] {
    return this.questions.filter(({ query, run }) => !this.answers.get(query, run));
  }

  get models(): string[] {
    return [
      ...new Set(this.questions.flatMap(({ query, run }) => this.answers.get(query, run)?.model ?? [])),
    ];
  }

  /** One for each run that has an answer. */
  picksFor(query: string): Choice[] {
    return this.#runs
      .flatMap((run) => this.answers.get(query, run) ?? [])
      .map((answer) => this.#pickOf(answer));
  }

  #pickOf({ skill, agent }: FirstCall): Choice {
    const called = skill ?? agent;
    if (called === undefined) return { id: undefined, entry: undefined };
    const family = this.library.filter(({ kind }) => (kind === 'agent') === (skill === undefined));
    // Of entries with one id, the last is the one that was staged.
    const entry =
      family.findLast(({ id }) => id === called) ?? family.find((other) => aliasOf(other) === called);
    return { id: entry?.id ?? called, entry };
  }
}
