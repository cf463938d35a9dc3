// Which skills, commands and agents a session offers Claude, and why not the others.
import { isAbsolute } from 'node:path';
import { Catalog } from '../catalog/catalog';
import { workflowsOf, type Workflow } from '../catalog/declared/workflows';
import type { Entry } from '../catalog/entry';
import { isComponent } from '../catalog/kinds';
import { folderOf, type Home } from '../claude/layout';
import { droppedRows } from '../claude/listing/fit';
import { rowsOf, type Row } from '../claude/listing/rows';
import { listingSettings, type ListingSettings, type ListingTarget } from '../claude/listing/settings';
import { Settings } from '../claude/settings/layers';
import { groupBy, memo } from '../platform/values';
import { barsOn, type Setting } from './bars';
import { denialsOf, limitsOfMainAgent, mainAgentOf } from './components/denials';
import { fileCauses } from './components/file-causes';
import { noRoom, overridden, shadowedBy } from './components/listing-causes';
import { outsideSession } from './components/outside';
import { recentSessions, type RecentSession } from './history/recent';
import { unreadIn } from './unread';
import { standingFrom, type Cause, type Standing } from './standing';

export interface SessionTarget extends ListingTarget {
  /** Take nothing from this machine's settings, variables and transcripts, so that any machine agrees. */
  isolated?: boolean;
  /** The id of the session that asks; by default the one that the client's variable names. */
  sessionId?: string;
}

interface Rows {
  byId: Map<string, Row<Entry>>;
  dropped: Set<Row<Entry>>;
}

export class Session implements Setting {
  /**
   * The files as the client reads them, which is also through links that leave the project. What lies
   * behind one is judged, but its text must never be shown: see `mayShow`.
   */
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly #given: Catalog;
  readonly #target: SessionTarget;
  readonly #bars = { skills: new Map<Home, Cause[]>(), agents: new Map<Home, Cause[]>() };
  readonly #recent: RecentSession[] = [];
  #unread: Generator<RecentSession> | undefined;
  #mainAgent: string | undefined;
  #listing: ListingSettings | undefined;
  #members: Map<string, Entry> | undefined;
  #agents: Map<string, Entry> | undefined;
  #rows: Rows | undefined;
  #workflows: Workflow[] | undefined;

  constructor(given: Catalog, target: SessionTarget) {
    this.#given = given;
    this.#target = target;
    const { root, scope, sessionFolder, config } = given;
    const followsLinks = scope === 'all' && !target.isolated && unreadIn(given).length > 0;
    this.catalog = followsLinks ? new Catalog({ root, scope, sessionFolder, config }) : given;
    if (followsLinks) for (const { dir } of this.catalog.sessionHomes()) this.catalog.tree.trust(dir);
    this.settings = target.isolated
      ? new Settings({ folder: sessionFolder, checkout: root }, true)
      : given.settings;
  }

  /** A repository must not get a file from outside it shown to Claude. */
  mayShow(path: string): boolean {
    return (
      this.#given.tree.mayRead(path) || (isAbsolute(path) && this.catalog.homeOf(path)?.type === 'plugin')
    );
  }

  get listing(): ListingSettings {
    return (this.#listing ??= listingSettings(this.settings, this.#target, () => this.recent(1)[0]));
  }

  /** What the latest sessions here recorded: the asking one, then the newest. */
  recent(count: number): RecentSession[] {
    if (this.settings.isolated) return [];
    this.#unread ??= recentSessions(this.catalog.sessionFolder, this.#target.sessionId);
    while (this.#recent.length < count) {
      const next = this.#unread.next();
      if (next.done) break;
      this.#recent.push(next.value);
    }
    return this.#recent.slice(0, count);
  }

  /** The skills, commands and agents in the session's homes, by path, whatever becomes of them. */
  get members(): ReadonlyMap<string, Entry> {
    return (this.#members ??= new Map(
      this.catalog
        .sessionHomes()
        .flatMap((home) => this.catalog.membersOf(home).map((entry) => [entry.path, entry] as const)),
    ));
  }

  /** The skills and commands that compete for the listing. */
  get skills(): Entry[] {
    return this.#loaded().filter(({ kind }) => kind !== 'agent');
  }

  /** Each takes a line of the listing too: the plugins' first, then the others by name. */
  get workflows(): Workflow[] {
    if (this.#workflows) return this.#workflows;
    const { catalog, settings } = this;
    const homes = settings.on('disableWorkflows') ? [] : catalog.sessionHomes();
    const listedIn = (isPlugin: boolean): Workflow[] =>
      homes
        .filter(({ type }) => (type === 'plugin') === isPlugin)
        .flatMap((home) => workflowsOf(home, catalog.tree))
        .filter(({ fault }) => fault === undefined);
    const others = listedIn(false).sort((a, b) => a.name.localeCompare(b.name, 'en'));
    return (this.#workflows = [...listedIn(true), ...others]);
  }

  /** The agents that load, by id. The organisation's wins a name, then the nearest project's. */
  get agents(): ReadonlyMap<string, Entry> {
    if (this.#agents) return this.#agents;
    const agents = this.#loaded()
      .filter(({ kind, loading }) => kind === 'agent' && loading.loads)
      .sort((a, b) => Number(b.home?.isManaged ?? false) - Number(a.home?.isManaged ?? false));
    const winners = [...groupBy(agents, ({ id }) => id).values()].flatMap((same) => same.slice(0, 1));
    return (this.#agents = new Map(winners.map((agent) => [agent.id, agent])));
  }

  /** All that keeps a skill, command or agent from Claude, be it in the session's homes or anywhere else. */
  causesOf(given: Entry): Cause[] {
    if (!isComponent(given.kind)) return [];
    const entry = this.members.get(given.path) ?? this.#memberBehind(given);
    if (!entry) return [...outsideSession(this.catalog, given), ...fileCauses(given)];
    const barred = this.#barsOn(entry);
    const own = fileCauses(entry);
    const listing = barred.length + own.length === 0 ? this.#listingCauses(entry) : [];
    const main = this.agents.get((this.#mainAgent ??= mainAgentOf(this)));
    return [
      ...barred,
      ...own,
      ...listing,
      ...denialsOf(this, entry),
      ...(main ? limitsOfMainAgent(main, entry) : []),
    ];
  }

  /** What a repository offers to others, in a plugin or a library, is judged as if it were installed. */
  standingOf(entry: Entry): Standing {
    return standingFrom(this.causesOf(entry).filter(({ reason }) => reason !== 'source'));
  }

  /** The cause, if the listing's line of that id loses its description. */
  wantOfRoom({ id, path }: Pick<Entry, 'id' | 'path'>): Cause[] {
    const { byId, dropped } = this.#listed();
    const row = byId.get(id);
    return row && dropped.has(row) ? [noRoom(path, [...byId.values()], dropped.size, this.listing)] : [];
  }

  /** The member that is the same file by another path, as a link into `.agents/skills` makes it. */
  #memberBehind({ path, discovered }: Entry): Entry | undefined {
    if (discovered || !/(^|\/)\.\w+\/skills\//.test(path)) return undefined;
    const { tree } = this.catalog;
    const name = path.slice(folderOf(folderOf(path)).length);
    return [...this.members.values()].find(
      (member) => member.path.endsWith(name) && tree.realPathOf(member.path) === tree.realPathOf(path),
    );
  }

  #barsOn({ home, kind }: Entry): Cause[] {
    const sort = kind === 'agent' ? 'agents' : 'skills';
    return home ? memo(this.#bars[sort], home, () => barsOn(this, home, sort)) : [];
  }

  #loaded(): Entry[] {
    return [...this.members.values()].filter(
      (entry) => !entry.source.unreadable && this.#barsOn(entry).length === 0,
    );
  }

  #listingCauses(entry: Entry): Cause[] {
    if (entry.kind === 'agent') return shadowedBy(entry, this.agents.get(entry.id));
    const winner = this.#listed().byId.get(entry.id)?.skill;
    return [
      ...overridden(this, entry),
      ...shadowedBy(entry, winner),
      ...(winner === entry ? this.wantOfRoom(entry) : []),
    ];
  }

  #listed(): Rows {
    if (this.#rows) return this.#rows;
    const { rows } = rowsOf(this.skills, this.listing, this.workflows);
    return (this.#rows = {
      byId: new Map(rows.map((row) => [row.id, row])),
      dropped: droppedRows(rows, this.listing),
    });
  }
}

const sessions = new WeakMap<Catalog, Map<string, Session>>();

/** The session that holds what the catalog's scope does: with `project`, none of the user's own entries. */
export function sessionOf(catalog: Catalog, target: SessionTarget = {}): Session {
  const known = memo(sessions, catalog, () => new Map<string, Session>());
  return memo(known, JSON.stringify(target), () => new Session(catalog, target));
}

const widened = new WeakMap<Catalog, Catalog>();

/** The session that this user really gets, whatever the catalog's scope. */
export function ownSessionOf(catalog: Catalog, target: SessionTarget = {}): Session {
  const { root, scope, sessionFolder, config } = catalog;
  const widen = (): Catalog => new Catalog({ root, scope: 'all', sessionFolder, config });
  return sessionOf(scope === 'all' ? catalog : memo(widened, catalog, widen), target);
}
