// Stores what agents and the analyst answer, however it was collected.
import { checkAnalysis } from './analyst';
import type { Subject } from './fleet';
import { keyOf } from './key';
import { withAnalysis, withFailure, withNewRun, type AgentRecord } from './record';
import { updateRecord } from './store/store';

const update = (
  root: string,
  subject: Subject,
  change: (record: AgentRecord) => AgentRecord,
): Promise<AgentRecord> =>
  updateRecord(root, keyOf(subject), (record) => change({ ...record, description: subject.description }));

export const storeFailure = (root: string, subject: Subject, failure: string): Promise<AgentRecord> =>
  update(root, subject, (record) => withFailure(record, failure));

/** Opens a new run for the entry. */
export function storeReport(
  root: string,
  subject: Subject,
  report: string,
  model?: string,
): Promise<AgentRecord> {
  return update(root, subject, (record) =>
    withNewRun(record, { capabilities: report, hash: subject.hash, model }),
  );
}

/** Stores the analyst's answer if it passes the checks, and otherwise why it did not. */
export function storeAnalysis(
  root: string,
  subject: Subject,
  report: string,
  answer: unknown,
): Promise<AgentRecord> {
  const analysis = checkAnalysis(answer, subject, report);
  if (typeof analysis === 'string') return storeFailure(root, subject, analysis);
  return update(root, subject, (record) => withAnalysis(record, report, analysis));
}
