// Sets what the user's own client recorded beside what we predict.
import { aliasOf } from '../claude/listing/listing';
import { installsFile } from '../claude/plugins/installed';
import { realPathOf } from '../platform/paths';
import { isRecord } from '../platform/values';
import type { RecentSession } from '../session/history/recent';
import type { Session } from '../session/session';
import { standingFrom, type Cause, type Part } from '../session/standing';
import { faultIn, faultOfServer, isRunOf, quote } from './runs';

const SESSIONS_READ = 5;
/** What is written as a session starts is no change since. */
const STARTING_MS = 1000;

export interface Observation {
  /** When the session started, in ISO 8601. */
  at: string;
  version?: string;
  saw: 'listed' | 'name-only' | 'unlisted' | 'loaded' | 'not-loaded' | 'ran' | 'failed';
  /** Whether the forecast says the same. */
  agrees: boolean;
  /** Its file, or a settings file, has changed since that session started. */
  changedSince: boolean;
}

export interface Evidence {
  /** The forecast's, corrected by what was observed. */
  causes: Cause[];
  observed?: Observation;
  /** In ISO 8601. */
  lastUsed?: string;
}

const iso = (time: number): string => new Date(time).toISOString();

function sightOf(
  { kind, id, path }: Part,
  past: RecentSession,
  session: Session,
): Observation['saw'] | undefined {
  if (kind === 'agent') return past.agents && (past.agents.has(id) ? 'listed' : 'unlisted');
  if (kind === 'skill' || kind === 'command' || kind === 'workflow')
    return past.skills && (past.skills.has(id) ? (past.skills.get(id) ? 'listed' : 'name-only') : 'unlisted');
  if (kind !== 'rule' && kind !== 'instructions') return undefined;
  const file = realPathOf(session.catalog.tree.absolute(path));
  return (
    past.instructions &&
    ([...past.instructions].some((one) => realPathOf(one) === file) ? 'loaded' : 'not-loaded')
  );
}

/** These wait for something that a session may have done, or leave a skill in the listing. */
const LEAVES_OPEN =
  /^(paths|subfolder|denied|shadowed|plugin-stale|invalid|frontmatter-|value-cut|description-missing|file-encoding)/;

export class Witness {
  /** The newest first. */
  readonly sessions: RecentSession[];

  constructor(private readonly session: Session) {
    this.sessions = session.recent(SESSIONS_READ);
  }

  /** Whether any of the sessions had a skill, an agent, a server or a hook of that name. */
  hasSeen(name: string): boolean {
    return this.sessions.some(
      ({ skills, agents, servers, hooks }) =>
        [skills, agents, servers].some((names) => names?.has(name)) ||
        hooks.some(({ event }) => event === name),
    );
  }

  on(part: Part, causes: Cause[]): Evidence {
    if (part.kind === 'hook') return this.#onHook(part, causes);
    if (part.kind === 'MCP server') return this.#onServer(part, causes);
    const usedAt = this.#lastUse(part);
    const listed = this.#onListed(part, causes, usedAt);
    return {
      ...listed,
      causes: [...listed.causes, ...this.#failedUse(part)],
      lastUsed: usedAt > 0 ? iso(usedAt) : undefined,
    };
  }

  #changedAt(paths: (string | undefined)[]): number {
    const { tree } = this.session.catalog;
    return Math.max(0, ...paths.map((path) => (path === undefined ? 0 : (tree.stats(path)?.ctimeMs ?? 0))));
  }

  /** A use moves a skill to the front of the queue for room, and removing others makes some. */
  #roomChangedAt(usedAt: number): number {
    const homes = this.session.catalog.sessionHomes();
    return Math.max(
      usedAt,
      this.#changedAt(homes.flatMap(({ places }) => [...places.skill, ...places.command])),
    );
  }

  #observation(
    past: RecentSession,
    saw: Observation['saw'],
    agrees: boolean,
    changedAt: number,
  ): Observation {
    return {
      at: iso(past.started),
      version: past.version,
      saw,
      agrees,
      changedSince: changedAt > past.started + STARTING_MS,
    };
  }

  #onListed(part: Part, causes: Cause[], usedAt: number): Evidence {
    const { session } = this;
    const past = this.sessions.find((one) => sightOf(part, one, session));
    const saw = past && sightOf(part, past, session);
    if (!past || !saw) return { causes };
    const { state } = standingFrom(causes);
    const isSeen = saw === 'listed' || saw === 'loaded';
    const expected = state === 'offered' ? isSeen : state === 'name-only' ? saw === 'name-only' : !isSeen;
    // An entry that is listed under its name may be a namesake.
    const agrees = expected || (causes.length > 0 && causes.every(({ reason }) => LEAVES_OPEN.test(reason)));
    const setUp = [
      ...session.settings.layers.map(({ file }) => file),
      ...(part.home?.plugin ? [installsFile()] : []),
    ];
    const files = [part.path, ...causes.map(({ path }) => path), ...(agrees ? [] : setUp)];
    const changedAt = Math.max(this.#changedAt(files), saw === 'name-only' ? this.#roomChangedAt(usedAt) : 0);
    const observed = this.#observation(past, saw, agrees, changedAt);
    // Only `--plugin-dir` explains this, and it is how a plugin's author works.
    if (isSeen && part.home?.type === 'plugin' && causes.some(({ reason }) => reason === 'source'))
      return {
        causes: causes.filter(({ reason }) => reason !== 'source'),
        observed: { ...observed, agrees: true },
      };
    if (agrees || observed.changedSince || state !== 'offered') return { causes, observed };
    const cause: Cause =
      saw === 'name-only'
        ? {
            step: 'listed',
            reason: 'budget',
            message:
              'Your last session here dropped its description for want of room in the listing budget, so Claude saw a bare name.',
            help: 'run `fingerpost budget --window 200k` for ways to make room',
            path: part.path,
          }
        : {
            step: 'listed',
            reason: 'observed',
            message: 'Your last session here did not get it, although no file explains that.',
            help: 'check how Claude Code is started (--bare, --setting-sources, --disable-slash-commands, an SDK) and its version',
            path: part.path,
          };
    return { causes: [...causes, cause], observed };
  }

  #onHook(part: Part, predicted: Cause[]): Evidence {
    const past = this.sessions.find(({ hooks }) => hooks.some((run) => isRunOf(part, run)));
    const run = past?.hooks.findLast((one) => isRunOf(part, one));
    if (!past || !run) return { causes: predicted };
    // The client's PATH may not be ours, and its record says what came of that.
    const causes = predicted.filter(({ reason }) => reason !== 'program-missing');
    const fault = faultIn(run);
    const changedAt = this.#changedAt([part.path, ...(part.scripts ?? [])]);
    const observed = {
      ...this.#observation(
        past,
        fault ? 'failed' : 'ran',
        (fault === undefined) === (causes.length === 0),
        0,
      ),
      changedSince: changedAt > run.at,
    };
    // A hook that works in silence leaves no row, so a later session without one is all that can clear it.
    const isMended = observed.changedSince && this.sessions.some(({ started }) => started > changedAt);
    if (!fault || isMended) return { causes, observed: isMended ? undefined : observed };
    const cause: Cause = {
      ...fault,
      step: 'runs',
      message: `In a recent session it ${fault.message}.`,
      path: part.path,
    };
    return { causes: [...causes, cause], observed: { ...observed, agrees: true } };
  }

  #onServer(part: Part, causes: Cause[]): Evidence {
    const past = this.sessions.find(({ servers }) => servers);
    const trouble = past?.servers?.get(part.id);
    if (!past || !trouble || causes.some(({ step }) => step !== 'runs')) return { causes };
    return {
      causes: [...causes, { ...faultOfServer(trouble), step: 'runs', path: part.path }],
      observed: this.#observation(past, 'failed', true, this.#changedAt([part.path])),
    };
  }

  /** An inline command that fails ends a skill before Claude sees any of it. */
  #failedUse({ kind, id, aliases, path }: Part): Cause[] {
    const typed =
      kind === 'skill' || kind === 'command' ? this.sessions.flatMap((past) => past.typed.toReversed()) : [];
    const last = typed.find(({ name }) => name === id || aliases.includes(name));
    if (last?.error === undefined || this.#changedAt([path]) > last.at) return [];
    const message = `It failed when it was last typed, before Claude saw it: ${quote(last.error)}.`;
    const help = 'make each inline shell command exit with 0, with `|| true` if need be';
    return [{ step: 'runs', reason: 'inline-command-failed', message, help, path }];
  }

  #lastUse({ kind, id, entry }: Part): number {
    if (!entry?.discovered) return 0;
    const [sort, names] = [kind === 'agent' ? 'agent' : 'skill', [id, aliasOf(entry)]];
    const calls = this.sessions.flatMap((past) =>
      [...past.calls.values()].filter((call) => call.kind === sort && names.includes(call.name)),
    );
    const { skillUsage } = this.session.settings.state;
    const use = sort === 'skill' && isRecord(skillUsage) ? skillUsage[id] : undefined;
    const last = Math.max(Number(isRecord(use) && use.lastUsedAt) || 0, ...calls.map(({ at }) => at));
    return last < 8e15 ? last : 0;
  }
}
