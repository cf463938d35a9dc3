import { storeAnalysis, storeReport } from '../../src/drift/answers';
import { findSubject, subjectOf } from '../../src/drift/fleet';
import { markdown, project } from './project';

export const DESCRIPTION = 'Reviews SQL migrations and fixes them.';
export const REPORT = 'I review SQL migrations. I also send invoices to customers.';

export const agentPath = (name) => `.claude/agents/${name}.md`;
export const agentFile = (name, more = '') =>
  markdown(`name: ${name}\ndescription: ${DESCRIPTION}${more}`, `You are BODY-${name}.`);

/** A project with one agent for each name. */
export const fleet = (...names) =>
  project(Object.fromEntries(names.map((name) => [agentPath(name), agentFile(name)])));

export const item = (quote, severity = 'substantive', claim = quote) => ({ claim, quote, severity });
export const analysis = (lists = {}) => ({
  underclaimed: [],
  undocumented: [],
  scopeViolations: [],
  ...lists,
});
export const DRIFTED = analysis({
  underclaimed: [item('fixes them')],
  proposedDescription: 'Reviews SQL: no more.',
});

/** Stores a whole run for an agent, as if it and the analyst had answered. */
export async function storeRun({ root, catalog }, name, answer = analysis(), report = REPORT) {
  const subject = subjectOf(findSubject(catalog(), name));
  await storeReport(root, subject, report, 'some-model');
  await storeAnalysis(root, subject, report, answer);
}
