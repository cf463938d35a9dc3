import { appendFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../../platform/cache-folder';
import { digestOf } from '../../platform/digest';
import { parseRecord } from '../../platform/json-record';
import { readDecoded } from '../../platform/read';
import { isRecord } from '../../platform/values';

/** In the folder's name, so that releases with different formats never meet. */
const FORMAT_VERSION = 2;

export interface Asking {
  /** How often each query is asked. */
  runs: number;
  cache: boolean;
  /** Undefined leaves it to the settings. */
  model?: string;
}

export interface Question {
  query: string;
  run: number;
}

/** What a model said to one question. A field that does not apply is left out. */
export type Answer = Partial<Record<'skill' | 'agent' | 'pick' | 'why' | 'undecided' | 'model', string>>;

const keyOf = ({ query, run }: Question): string => digestOf([query, run]);

function linesOf(file: string): string[] {
  try {
    return readDecoded(file, Infinity).text.split('\n');
  } catch {
    return [];
  }
}

const isAnswer = (value: unknown): value is Answer =>
  isRecord(value) && Object.values(value).every((field) => typeof field === 'string');

/** The answers that one model gave to one listing. Each is cached as it comes, which lets a stopped run resume. */
export class AnswerSheet {
  readonly questions: Question[];
  readonly runs: number;
  readonly #runs: number[];
  readonly #file: string | undefined;
  readonly #answers = new Map<unknown, Answer>();

  /** @param identity everything but the query that an answer depends on */
  constructor(identity: unknown, queries: string[], { runs, cache }: Asking) {
    this.runs = runs;
    this.#runs = Array.from({ length: runs }, (_, run) => run);
    this.questions = [...new Set(queries)].flatMap((query) => this.#runs.map((run) => ({ query, run })));
    if (!cache) return;
    this.#file = join(cacheFolder(), `eval-v${FORMAT_VERSION}`, `${digestOf(identity)}.jsonl`);
    for (const line of linesOf(this.#file)) {
      const { key, answer } = parseRecord(line) ?? {};
      if (isAnswer(answer)) this.#answers.set(key, answer);
    }
  }

  get unanswered(): Question[] {
    return this.questions.filter((question) => !this.has(question));
  }

  get models(): string[] {
    return [...new Set(this.questions.flatMap((one) => this.#answers.get(keyOf(one))?.model ?? []))];
  }

  has(question: Question): boolean {
    return this.#answers.has(keyOf(question));
  }

  /** One for each run that has an answer. */
  answersTo(query: string): Answer[] {
    return this.#runs.flatMap((run) => this.#answers.get(keyOf({ query, run })) ?? []);
  }

  /** Takes an answer from elsewhere, for this run only. */
  adopt(question: Question, answer: Answer): void {
    this.#answers.set(keyOf(question), answer);
  }

  record(question: Question, answer: Answer): void {
    this.adopt(question, answer);
    if (this.#file === undefined) return;
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      // The line end comes first, so that a line that was cut off spoils only itself.
      appendFileSync(this.#file, `\n${JSON.stringify({ key: keyOf(question), answer })}`);
    } catch {
      // Without a cache the run is dearer next time, but no less right.
    }
  }
}
