// What is kept about one entry, in the store and in a dump alike. Verdicts are worked out from it, never kept.
import type { ValidateFunction } from 'ajv';
import { validate as validateAnalysis } from './analysis.schema.json';
import { validate as validateRecord } from './record.schema.json';
import type { Lists } from './verdict';

export const FORMAT_VERSION = 1;
export const MAX_EARLIER_RUNS = 10;

/** The analyst's findings on one self-report. */
export interface Analysis extends Lists {
  /** The description that was judged. */
  description: string;
  proposedDescription?: string | null;
  /** How many items were dropped because their quote is not in its source. */
  rejected: number;
}

export interface Run {
  /** The self-report. */
  capabilities: string | null;
  /** The further samples. */
  otherReports?: string[];
  /** One for each self-report, in their order. */
  analyses?: Analysis[];
  /** Of the agent's file when it answered. */
  hash?: string;
  model?: string;
  time?: string;
  /** Why the latest attempt, which may be later than the rest of this, gave no result. */
  failure?: string;
  failedAt?: string;
}

export interface AgentRecord extends Run {
  description: string | null;
  /** Newest first. */
  history?: Run[];
}

/** What tells a record from other JSON. */
export const RECORD_FIELDS = ['description', 'capabilities', 'analyses', 'failure', 'history'];

export const EMPTY_RECORD: AgentRecord = { description: null, capabilities: null };

export const NO_FAILURE = { failure: undefined, failedAt: undefined };

/** Every field of a run, so that laying it over a record leaves nothing of another. */
export function runIn({
  capabilities,
  otherReports,
  analyses,
  hash,
  model,
  time,
  failure,
  failedAt,
}: Run): Run {
  return { capabilities, otherReports, analyses, hash, model, time, failure, failedAt };
}

export const reportsOf = ({ capabilities, otherReports = [] }: Run): string[] =>
  typeof capabilities === 'string' ? [capabilities, ...otherReports] : [];

/** The first self-report that has no analysis. */
export const unjudgedReport = (run: Run): string | undefined => reportsOf(run)[run.analyses?.length ?? 0];

export const isJudged = (run: Run): boolean => reportsOf(run).length > 0 && unjudgedReport(run) === undefined;

/** Whether the stored run can stand for the agent as it is now. A repeat that failed is still owed. */
export function isReusable(run: Run, agent: { hash: string; description: string }): boolean {
  const isCurrent =
    run.hash === agent.hash &&
    (run.analyses ?? []).every(({ description }) => description === agent.description);
  return run.capabilities !== null && isCurrent && !(isJudged(run) && run.failure !== undefined);
}

/** Now; but what follows a record is later than it, even if a teammate's clock runs ahead. */
function timeAfter({ time = '', failedAt = '' }: Run): string {
  return new Date(
    Math.max(Date.now(), ...[time, failedAt].map((text) => Date.parse(text) + 1 || 0)),
  ).toISOString();
}

/** Opens a new run with its first self-report. The one before goes into the history. */
export function withNewRun(
  record: AgentRecord,
  run: Pick<Run, 'capabilities' | 'hash' | 'model'>,
): AgentRecord {
  const history =
    record.capabilities === null
      ? record.history
      : [runIn({ ...record, ...NO_FAILURE }), ...(record.history ?? [])].slice(0, MAX_EARLIER_RUNS);
  return { ...record, ...runIn(run), time: timeAfter(record), history };
}

export const withFailure = (record: AgentRecord, failure: string): AgentRecord => ({
  ...record,
  failure,
  failedAt: timeAfter(record),
});

export const withSample = (record: AgentRecord, report: string): AgentRecord => ({
  ...record,
  otherReports: [...(record.otherReports ?? []), report],
  ...NO_FAILURE,
});

/** Another process may have replaced `report` while it was being judged; then nothing changes. */
export function withAnalysis(record: AgentRecord, report: string, analysis: Analysis): AgentRecord {
  if (unjudgedReport(record) !== report) return record;
  return { ...record, analyses: [...(record.analyses ?? []), analysis], ...NO_FAILURE };
}

/** What `validate` finds wrong with a value, in a few words. */
export function faultOf(validate: ValidateFunction, value: unknown): string | undefined {
  const error = validate(value) ? undefined : validate.errors?.[0];
  return (
    error &&
    `${error.instancePath.slice(1) || 'it'} ${error.message?.replace(',null', ' or null') ?? 'is not valid'}`
  );
}

/** The record that parsed JSON holds, or what is wrong with it. */
export function readRecord(value: unknown): AgentRecord | string {
  const fault = faultOf(validateRecord, value);
  if (fault !== undefined) return fault;
  const record = { ...EMPTY_RECORD, ...(value as Partial<AgentRecord>) };
  const analyses = [record, ...(record.history ?? [])].flatMap((run) => run.analyses ?? []);
  const [inAnalysis] = analyses.flatMap((analysis) => faultOf(validateAnalysis, analysis) ?? []);
  return inAnalysis === undefined ? record : `in an analysis, ${inAnalysis}`;
}
