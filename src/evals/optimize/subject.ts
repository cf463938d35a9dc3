// The entry whose description is to be improved, with what surrounds it.
import { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { setField } from '../../claude/frontmatter/edit';
import { Failure } from '../../platform/failure';
import { areTwins, Library } from '../library';
import { OfflineRouter } from '../offline';
import { quotedPhrases } from '../score/criteria';
import type { TriggerCase } from '../suites/case';
import { loadSuites } from '../suites/load';

const NEIGHBOURS = 5;

export interface Query {
  query: string;
  expected: boolean;
}

/** The wording of the queries that should fire, or of those that should not. */
export const textsOf = (queries: Query[], wanted: boolean): string[] =>
  queries.filter(({ expected }) => expected === wanted).map(({ query }) => query);

export class Subject {
  /** Everything else that Claude could pick. Copies of the entry would go on answering for it, so they are left out. */
  readonly others: Entry[];
  /** The nearest of those by their words, nearest first. */
  readonly neighbours: Entry[];
  readonly #cases: TriggerCase[];

  /** Throws if the entry cannot be rewritten or measured, so that no model is paid in vain. */
  constructor(
    readonly catalog: Catalog,
    readonly entry: Entry,
  ) {
    const { path, source } = entry;
    if (source.encoding !== 'UTF-8')
      throw new Failure(
        `${path} is saved as ${source.encoding}, which Claude Code misreads. Save it as UTF-8 first.`,
      );
    if (this.withDescription('Any.').loading.listedAs === undefined) {
      throw new Failure(
        `Claude is never offered ${entry.id}, whatever its description. Run \`fingerpost lint\` on it, or remove \`disable-model-invocation\`.`,
      );
    }
    const { cases, problems } = loadSuites(catalog);
    const broken = problems.find(({ owner, severity }) => owner === path && severity === 'error');
    if (broken) throw new Failure(`${broken.path}: ${broken.message}`);
    this.#cases = cases;

    this.others = new Library(catalog, [entry]).entries.filter((other) => !areTwins(other, entry));
    const { ranked } = new OfflineRouter(this.others).predict(
      `${entry.name} ${entry.description} ${entry.whenToUse}`,
    );
    this.neighbours = ranked.slice(0, NEIGHBOURS).map((match) => catalog.entryAt(match.path));
  }

  /** The queries of the entry's own suites. */
  get suite(): Query[] {
    return this.#cases
      .filter(({ entry }) => entry === this.entry)
      .map(({ query, expected }) => ({ query, expected }));
  }

  /** The queries that belong to another entry: its suite's or, if it has none, the phrases that its description quotes. */
  queriesOf(other: Entry): string[] {
    const written = this.#cases.filter(({ entry, expected }) => expected && entry === other);
    return written.length > 0 ? written.map(({ query }) => query) : quotedPhrases(other.description);
  }

  textWith(description: string): string {
    return setField(this.entry.source.text, 'description', description, this.entry.path);
  }

  /** The entry as it would be read with another description. No file is touched. */
  withDescription(description: string): Entry {
    const { root, scope, config } = this.catalog;
    const overlay = new Map([[this.entry.path, this.textWith(description)]]);
    return new Catalog({ root, scope, config, overlay }).entryAt(this.entry.path);
  }
}
