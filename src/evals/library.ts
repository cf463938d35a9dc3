// The skills, agents and commands among which a query is decided: those that a session offers Claude.
import type { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { isComponent } from '../catalog/kinds';
import type { Counted } from '../session/listing/loaded-together';
import { sessionOf, type Session } from '../session/session';
import { canPick, standingFrom, type Cause, type Standing } from '../session/standing';

/** Such an entry is offered at another time, in another folder or by another tool, so its description still matters. */
const ELSEWHERE = ['paths', 'subfolder', 'other-folder', 'other-tool'];

export class Library {
  readonly entries: Entry[];
  /** Tested entries that a session here does not list at its start, and that are taken as listed. */
  readonly assumed: Entry[];
  readonly #session: Session;
  readonly #waived: Set<string>;

  /** @param tested the entries that suites are about. Where one is listed only elsewhere, so are its like here. */
  constructor(
    readonly catalog: Catalog,
    tested: Entry[] = [],
  ) {
    // Baselines and answers are committed, so in project scope every machine has to find the same entries.
    this.#session = sessionOf(catalog, { isolated: catalog.scope === 'project' });
    const reasonsOf = (entry: Entry): string[] =>
      this.#session
        .causesOf(entry)
        .map(({ reason }) => reason)
        .filter((reason) => ELSEWHERE.includes(reason));
    this.assumed = [...new Set(tested)].filter((entry) => reasonsOf(entry).length > 0);
    this.#waived = new Set(['source', ...this.assumed.flatMap(reasonsOf)]);
    this.entries = catalog.entries.filter(
      (entry) => isComponent(entry.kind) && canPick(this.#standingOf(entry)),
    );
  }

  /** What keeps Claude from picking an entry, however it is worded. */
  obstacleTo(entry: Entry): Cause | undefined {
    const standing = this.#standingOf(entry);
    return canPick(standing) ? undefined : standing.cause;
  }

  #standingOf(entry: Entry): Standing {
    return standingFrom(this.#session.causesOf(entry).filter(({ reason }) => !this.#waived.has(reason)));
  }
}

/** Nobody installs a whole marketplace or library, so its descriptions do not compete for room in the listing. */
export const isInstalledWhole = (counted: Counted): boolean => counted === 'project' || counted === 'plugin';

/** Whether picking one is as good as picking the other. Marketplaces ship copies of an entry in several plugins. */
export const areTwins = (a: Entry, b: Entry): boolean =>
  a.path === b.path ||
  (a.kind === b.kind && a.name === b.name && a.description === b.description && a.whenToUse === b.whenToUse);
