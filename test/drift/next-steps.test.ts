import { expect, test } from 'vitest';
import { proposalFor } from '../../src/drift/apply';
import { RUN_FILE } from '../../src/drift/places';
import { driftReport } from '../../src/drift/report';
import { nextBatch, startSession } from '../../src/drift/session/steps';
import { answer } from '../../src/hooks/drift';
import { footnotesOf } from '../../src/report/drift/wording';
import { analysis, DESCRIPTION, fleet, item, storeRun } from '../support/drift';

test.each([null, DESCRIPTION])(
  'a scope violation with the proposal %j points to the body',
  async (proposedDescription) => {
    const agents = fleet('a');
    await storeRun(agents, 'a', analysis({ scopeViolations: [item('send invoices')], proposedDescription }));
    const report = await driftReport(agents.catalog());
    expect(report.agents).toMatchObject([{ verdict: 'SCOPE_VIOLATION', proposedDescription: null }]);
    expect(footnotesOf(report)).toEqual([expect.stringContaining('mended in the body')]);
    await expect(proposalFor(agents.catalog(), 'a')).rejects.toThrow('mended in the body');
  },
);

test('with no agent, the report says how to take skills', async () => {
  const catalog = fleet().catalog();
  expect(footnotesOf(await driftReport(catalog))).toEqual([expect.stringContaining('--kind skill,command')]);
  expect(footnotesOf(await driftReport(catalog, [], ['skill']))).toEqual([]);
});

test("a later release's open run is refused, and left as it is", async () => {
  const agents = fleet('a');
  await startSession(agents.catalog(), []);
  const newer = '{"version": 2}';
  agents.write({ [RUN_FILE]: newer });
  const refusal = `${RUN_FILE} has format version 2`;
  await expect(nextBatch(agents.root)).rejects.toThrow(refusal);
  await expect(startSession(agents.catalog(), [])).rejects.toThrow(refusal);
  for (const name of ['Stop', 'SubagentStop'])
    expect(await answer({ hook_event_name: name, agent_type: 'a' }, agents)).toBeUndefined();
  expect(agents.read(RUN_FILE)).toBe(newer);
});
