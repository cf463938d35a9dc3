import { describe, expect, test } from 'vitest';
import { analystRequest } from '../../src/drift/analyst';
import { applyProposal, proposalFor } from '../../src/drift/apply';
import { findSubject, subjectOf } from '../../src/drift/fleet';
import { planRun } from '../../src/drift/headless';
import { keyOf, namedBy } from '../../src/drift/key';
import { MAP_FILE } from '../../src/drift/places';
import { selfReportRequest } from '../../src/drift/question';
import { driftReport } from '../../src/drift/report';
import { agentFile, agentPath, analysis, DESCRIPTION, DRIFTED, item, storeRun } from '../support/drift';
import { markdown, project } from '../support/project';

const SKILL = '.claude/skills/sql/SKILL.md';
const mixed = () =>
  project({
    [agentPath('sql')]: agentFile('sql'),
    [SKILL]: markdown(`description: ${DESCRIPTION}\nwhen_to_use: Before a release`, 'Read each migration.'),
    '.claude/commands/ship.md': markdown('description: Ships it.', 'Push the tag.'),
    'test/fixtures/a/.claude/skills/old/SKILL.md': markdown('description: A fixture.'),
  });

test.each(['a', 'kit:a', 'skill:a', 'skill/a', 'agent/a'])('every kind of %s has a key of its own', (id) => {
  for (const kind of ['agent', 'skill', 'command'])
    expect(namedBy(keyOf({ kind, id }))).toEqual({ kind, id });
});

test('the fleet is the agents, unless other kinds are asked for or named', async () => {
  const catalog = mixed().catalog();
  const keys = async (typed, kind) =>
    (await planRun(catalog, typed, { samples: 1, kind })).jobs.map(({ key }) => key);
  expect(await keys([])).toEqual(['sql']);
  expect(await keys([], ['skill', 'command'])).toEqual(['command/ship', 'skill/sql']);
  expect(await keys(['sql', 'skill/sql', 'ship', SKILL])).toEqual(['sql', 'skill/sql', 'command/ship']);
  expect(await keys(['sql'], ['skill'])).toEqual(['skill/sql']);
  await expect(keys(['ship'], ['skill'])).rejects.toThrow('no skill is called');
});

test('a skill is read without its description, and judged with all that Claude is shown', () => {
  const skill = findSubject(mixed().catalog(), SKILL);
  const asked = JSON.stringify(selfReportRequest(skill));
  expect(asked).toContain('Read each migration.');
  expect(asked).not.toMatch(/Reviews SQL|Before a release/);
  expect(analystRequest(subjectOf(skill), 'It reads.').prompt).toMatch(
    /^Skill: "sql"[^]*Reviews SQL[^]*Before a release[^]*It reads[^]*Read each/,
  );
});

test('a skill and an agent of one name keep their own results', async () => {
  const site = mixed();
  await storeRun(site, 'sql');
  await storeRun(site, 'skill/sql', DRIFTED);
  expect(site.run(['drift', 'report']).stdout).toMatch(/^1 agent: 1 ALIGNED[^]*--kind skill/);
  expect(site.run(['drift', 'report', '--kind', 'all', '--json']).json.agents).toMatchObject([
    { kind: 'skill', id: 'sql', path: SKILL, verdict: 'SIGNIFICANT_DRIFT' },
    { kind: 'command', id: 'ship', verdict: 'NO_ANSWER' },
    { kind: 'agent', id: 'sql', verdict: 'ALIGNED' },
  ]);
  site.run(['drift', 'apply', 'sql', '--kind', 'skill', '--yes']);
  expect([site.read(SKILL), site.read(agentPath('sql'))]).toEqual([
    expect.stringContaining('no more'),
    agentFile('sql'),
  ]);
  site.run(['drift', 'record', '--kind', 'command', '--name', 'ship', '--capabilities', 'It pushes.']);
  site.run(['drift', 'forget', 'sql']);
  expect(site.run(['drift', 'dump']).stdout).toContain('Wrote 1 skill and 1 command');
  expect(Object.keys(JSON.parse(site.read(MAP_FILE)))).toEqual(['command/ship', 'skill/sql']);
});

describe('against the body', () => {
  const description = 'Reviews SQL migrations, checks index sizes and drafts rollback scripts.';
  const report = 'It reviews migrations. It emails invoices to each customer. It tidies up.';
  async function judged(body, answer) {
    const site = project({ [SKILL]: markdown(`description: ${description}`, body).replaceAll('\n', '\r\n') });
    await storeRun(site, SKILL, analysis(answer), report);
    return { site, ...(await driftReport(site.catalog(), [SKILL])).agents[0] };
  }

  test('an item has its line, where there is one', async () => {
    const { underclaimed, undocumented } = await judged(
      'Review each migration.\n\nEmail the invoice to the customer.\nThen drop\nevery old table.',
      {
        underclaimed: [{ ...item('drafts rollback scripts'), source: 'not in the body' }],
        undocumented: [
          item('emails invoices to each customer'),
          { ...item('tidies up'), source: 'drop every old table' },
        ],
      },
    );
    expect([...underclaimed, ...undocumented].map(({ line }) => line)).toEqual([null, 7, 8]);
  });

  const proposedDescription = 'Reviews SQL migrations and drafts rollback scripts.';

  test.each([
    [
      'the report left it out',
      'Check the size of each index.',
      { underclaimed: [item('checks index sizes')] },
    ],
    ['no item is about it', 'Check index sizes.', { undocumented: [item('tidies up')] }],
  ])('a proposal that drops a kept promise is withheld when %s', async (_, body, lists) => {
    const { site, ...result } = await judged(body, { ...lists, proposedDescription });
    expect(result).toMatchObject({ proposedDescription: null, droppedPromise: 'checks index sizes' });
    await expect(proposalFor(site.catalog(), SKILL)).rejects.toThrow('which its body still keeps');
  });

  test.each([
    ['Review each migration.'],
    ['Never check index sizes.'],
    ['## What not to do\n\n- Check index sizes.'],
    ['The DBA checks index sizes.', 'The DBA checks'],
  ])('a proposal may drop what the body does not keep: %j', async (body, source) => {
    const { site } = await judged(body, {
      underclaimed: [{ ...item('checks index sizes'), source }],
      proposedDescription,
    });
    applyProposal(site.catalog(), await proposalFor(site.catalog(), SKILL));
    expect(site.read(SKILL)).toContain(proposedDescription);
  });
});
