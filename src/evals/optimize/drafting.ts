import { runPool, STOP_CAUSES, type Call, type PoolOptions } from '../../claude/headless/pool';
import { Failure } from '../../platform/failure';
import { suiteBrief, variantsBrief } from './briefs';
import { basisOf, loadDraft, saveDraft, type Draft } from './draft-store';
import type { Query, Subject } from './subject';
import type { Variant } from './variants';
import { Writer } from './writer';

interface DraftOptions {
  /** False neither reads nor writes a stored draft. */
  cache: boolean;
  redraft?: boolean;
  /** The user's own, in place of the writer's. No model is called then. */
  variants?: Variant[];
  model?: string;
}

/** The suite and the variants for one entry: what is stored already, and the calls that fetch the rest. */
export class Drafting {
  readonly draft: Draft;
  /** Whether a later run can apply this draft. */
  isStored: boolean;

  constructor(
    readonly subject: Subject,
    private readonly options: DraftOptions,
  ) {
    const basis = basisOf(subject);
    const stored = options.cache && !options.redraft ? loadDraft(subject) : undefined;
    const fresh = stored?.basis === basis ? stored : undefined;
    const suite = subject.suite.length > 0 ? [] : (fresh?.suite ?? []);
    const variants = options.variants ?? (fresh?.isOwn === false ? fresh.variants : []);
    const brief = options.variants ? '' : (fresh?.brief ?? '');
    this.draft = { basis, suite, brief, variants, isOwn: options.variants !== undefined };
    this.isStored = fresh !== undefined && !options.variants;
  }

  get suite(): Query[] {
    return [...this.subject.suite, ...this.draft.suite];
  }

  /** What `complete` will send. Without a suite, the second lacks the samples that the first will bring. */
  get briefs(): string[] {
    if (this.draft.variants.length > 0) return [];
    const first = this.suite.length === 0 ? [suiteBrief(this.subject)] : [];
    return [...first, variantsBrief(this.subject, this.suite)];
  }

  /** Has the writer draft what is missing, and returns what that cost. */
  async complete(pool: PoolOptions): Promise<number> {
    const { draft, subject } = this;
    // One job, as the variants must not be asked for before the suite has come.
    const write = async (_: Subject, call: Call): Promise<void> => {
      const writer = new Writer(call, this.options.model);
      if (this.suite.length === 0) {
        draft.suite = await writer.suite(subject);
        this.#store();
      }
      draft.brief = variantsBrief(subject, this.suite);
      draft.variants = await writer.variants(draft.brief);
      this.#store();
    };
    if (draft.isOwn) this.#store();
    if (draft.variants.length > 0) return 0;
    const { costUsd, stoppedBy } = await runPool([subject], write, pool);
    if (!stoppedBy) return costUsd;
    throw new Failure(
      `the variants were not drafted: ${STOP_CAUSES[stoppedBy]}. Run the same command again to resume.`,
    );
  }

  #store(): void {
    this.isStored = this.options.cache && saveDraft(this.subject, this.draft);
  }
}
