// The stored results beside the entries as they are now.
import type { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import { compareText } from '../platform/text';
import { readResults } from './agent-map';
import { Body } from './body';
import { consensusOf, type AgreedItem, type Consensus } from './consensus';
import { entriesIn, findSubject, fleetOf, keyMeant, keyOfEntry, subjectOf, type Kinds } from './fleet';
import { DRIFT_KINDS, kindsAmong, namedBy, type Named } from './key';
import { EMPTY_RECORD, isJudged, type AgentRecord, type Run } from './record';
import type { Records } from './store/store';
import {
  isVerdict,
  itemsIn,
  listsFrom,
  STANDINGS,
  VERDICTS,
  type Lists,
  type Standing,
  type Verdict,
} from './verdict';

export interface PlacedItem extends AgreedItem {
  /** The line of the entry's file that it comes from. */
  line: number | null;
}

export interface AgentReport extends Named, Lists<PlacedItem>, Omit<Consensus, 'verdict' | keyof Lists> {
  /** Null if no entry in the catalog's scope has this id. */
  path: string | null;
  verdict: Standing;
  failure: string | null;
  /** The file has changed since it answered, so the result may no longer hold. */
  stale: boolean;
  /** The last verdict before this result. */
  previous: { verdict: Verdict; time: string | null } | null;
  change: 'new' | 'same' | 'better' | 'worse' | null;
  description: string | null;
  /** What the analyst's proposal left out although the body keeps it. There is then no proposal. */
  droppedPromise: string | null;
  /** Items that were dropped because their quote is not in its source. */
  rejected: number;
  model: string | null;
  time: string | null;
}

export interface DriftReport {
  version: 1;
  source: 'store' | 'dump' | 'none';
  counts: Record<Standing | 'total' | 'stale', number>;
  /** The kinds that it covers. */
  kinds: Named['kind'][];
  /** Of every kind, worst first. */
  agents: AgentReport[];
  /** How many of the results the committed dump has and the store has not. */
  newerInDump: number;
  /** The kinds that have results too, and were not asked for. */
  otherKinds: Named['kind'][];
  /** Why the store or the dump was not read. */
  passedOver?: string;
}

function standingOf(record: AgentRecord, judged: Verdict): Standing {
  if (record.failure !== undefined) return 'FAILED';
  if (isJudged(record)) return judged;
  return record.capabilities === null ? 'NO_ANSWER' : 'NOT_ANALYSED';
}

function changeOf(now: Standing, before: Verdict | undefined): AgentReport['change'] {
  if (!isVerdict(now)) return null;
  if (before === undefined) return 'new';
  if (now === before) return 'same';
  return VERDICTS.indexOf(now) > VERDICTS.indexOf(before) ? 'worse' : 'better';
}

/** The items with their lines, and the proposal if it is fit to apply. */
function heldToBody(
  consensus: Consensus,
  entry: Entry | undefined,
): Pick<AgentReport, keyof Lists | 'proposedDescription' | 'droppedPromise'> {
  const items = itemsIn(consensus);
  const body = entry && items.length > 0 ? new Body(entry) : undefined;
  const { proposedDescription: proposed } = consensus;
  const dropped =
    proposed === null ? undefined : body?.promiseDropped(entry?.description ?? '', proposed, items);
  return {
    ...listsFrom((list) =>
      consensus[list].map((item) => ({ ...item, line: body?.lineOf(item, list) ?? null })),
    ),
    proposedDescription: dropped === undefined ? proposed : null,
    droppedPromise: dropped ?? null,
  };
}

function reportOn(key: string, record: AgentRecord, agent: Entry | undefined): AgentReport {
  const hasResult = isJudged(record) && record.failure === undefined;
  const analyses = hasResult ? (record.analyses ?? []) : [];
  const consensus = consensusOf(analyses);
  const verdict = standingOf(record, consensus.verdict);
  const runs: Run[] = [...(hasResult ? [] : [record]), ...(record.history ?? [])];
  const earlier = runs.find(isJudged);
  const previous = earlier && {
    verdict: consensusOf(earlier.analyses ?? []).verdict,
    time: earlier.time ?? null,
  };
  const description = agent?.description ?? record.description;
  const isEdited = agent !== undefined && record.hash !== undefined && record.hash !== subjectOf(agent).hash;
  return {
    ...namedBy(key),
    path: agent?.path ?? null,
    verdict,
    failure: record.failure ?? null,
    stale:
      verdict !== 'FAILED' && (isEdited || analyses.some((analysis) => analysis.description !== description)),
    previous: previous ?? null,
    change: changeOf(verdict, previous?.verdict),
    description,
    ...heldToBody(consensus, agent),
    samples: consensus.samples,
    agreeing: consensus.agreeing,
    rejected: analyses.reduce((sum, analysis) => sum + analysis.rejected, 0),
    model: record.model ?? null,
    time: record.time ?? null,
  };
}

/** A record may outlive its file. */
function keyFor(catalog: Catalog, records: Records, typed: string, kinds: Kinds): string {
  const files = entriesIn(catalog, kinds ?? DRIFT_KINDS);
  const stored = keyMeant({ has: (key) => records.has(key) || files.has(key) }, typed, kinds);
  return stored !== undefined && !files.has(stored) ? stored : keyOfEntry(findSubject(catalog, typed, kinds));
}

/**
 * The report on the entries named, else on every one of these kinds in the fleet or the store.
 * It makes no store and keeps no lock; a damaged one is a `Failure`.
 */
export async function driftReport(
  catalog: Catalog,
  typed: readonly string[] = [],
  kinds?: Kinds,
): Promise<DriftReport> {
  const { source, records, newerInDump, onlyInDump, passedOver } = await readResults(catalog.root);
  const named = typed.map((name) => keyFor(catalog, records, name, kinds));
  const covered = named.length > 0 ? kindsAmong(named) : [...new Set(kinds ?? (['agent'] as const))];
  const files = entriesIn(catalog, covered);
  // What was forgotten here, and has no file, does not come back from the dump.
  const stored = [...records.keys()].filter(
    (key) => !onlyInDump.has(key) && covered.includes(namedBy(key).kind),
  );
  const keys = [
    ...new Set(named.length > 0 ? named : [...fleetOf(catalog, covered).map(keyOfEntry), ...stored]),
  ];
  const agents = keys
    .map((key) => reportOn(key, records.get(key) ?? EMPTY_RECORD, files.get(key)))
    .sort((a, b) => STANDINGS.indexOf(a.verdict) - STANDINGS.indexOf(b.verdict) || compareText(a.id, b.id));
  const byStanding = Object.fromEntries(
    STANDINGS.map((standing) => [standing, agents.filter(({ verdict }) => verdict === standing).length]),
  ) as Record<Standing, number>;
  const counts = { total: agents.length, ...byStanding, stale: agents.filter(({ stale }) => stale).length };
  return {
    version: 1,
    source,
    counts,
    kinds: covered,
    agents,
    newerInDump: keys.filter((key) => newerInDump.has(key)).length,
    otherKinds:
      kinds || named.length > 0 ? [] : kindsAmong([...records.keys()]).filter((kind) => kind !== 'agent'),
    passedOver,
  };
}

/** One entry's record, and the report on it. */
export async function agentDetails(
  catalog: Catalog,
  typed: string,
  kinds?: Kinds,
): Promise<{ record: AgentRecord; report: AgentReport }> {
  const { records } = await readResults(catalog.root);
  const key = keyFor(catalog, records, typed, kinds);
  const record = records.get(key) ?? EMPTY_RECORD;
  return { record, report: reportOn(key, record, entriesIn(catalog, [namedBy(key).kind]).get(key)) };
}
