import fc from 'fast-check';
import { expect, test } from 'vitest';
import { audit } from '../../src/audit/audit';
import { auditHtml } from '../../src/report/audit/html/page';
import { auditJson } from '../../src/report/audit/json';
import { markdown, project } from '../support/project';

const agent = (n, more = '') => markdown(`name: a${n}\ndescription: Handles topic${n}.${more}`);
const FILES = {
  agent: (n) => [`.claude/agents/a${n}.md`, agent(n)],
  lostAgent: (n) => [`.claude/agents/a${n}.md`, 'Review it.\n'],
  brokenAgent: (n) => [`.claude/agents/a${n}.md`, agent(n, '\nallowed-tools: Read')],
  faultyRule: (n) => [`.claude/rules/r${n}.md`, markdown('globs: src/**')],
  rule: (n) => [`.claude/rules/r${n}.md`, 'Use tabs.\n'],
  doc: (n) => [`docs/d${n}.md`, 'Use tabs.\n'],
};
const audited = (files, options) => audit(project(files).catalog(), options);
const auditOf = (sorts) => audited(Object.fromEntries(sorts.map((sort, n) => FILES[sort](n))));
const scoreOf = async (sorts) => (await auditOf(sorts)).score;
const some = (...sorts) => fc.array(fc.constantFrom(...sorts), { minLength: 1, maxLength: 10 });
const projects = some('agent', 'lostAgent', 'brokenAgent', 'faultyRule');

test('an agent that stops loading lowers the score of any project', () =>
  fc.assert(
    fc.asyncProperty(projects, fc.constantFrom('agent', 'brokenAgent'), async (rest, was) => {
      expect(await scoreOf([...rest, 'lostAgent'])).toBeLessThan(await scoreOf([...rest, was]));
    }),
    { numRuns: 20 },
  ));

test('adding an agent that does not load never raises the score', () =>
  fc.assert(
    fc.asyncProperty(projects, async (sorts) => {
      expect(await scoreOf([...sorts, 'lostAgent'])).toBeLessThanOrEqual(await scoreOf(sorts));
    }),
    { numRuns: 20, examples: [[['lostAgent', ...Array(12).fill('faultyRule')]]] },
  ));

test('sound rules and documents change the score of no project', () =>
  fc.assert(
    fc.asyncProperty(projects, some('rule', 'doc'), async (sorts, sound) => {
      expect(await scoreOf([...sorts, ...sound])).toBe(await scoreOf(sorts));
    }),
    { numRuns: 20 },
  ));

test("the JSON's score is a whole number", async () => {
  const { score, exactScore } = auditJson(await auditOf(['agent', 'agent', 'lostAgent']));
  expect(exactScore).toBeGreaterThan(score);
  expect(score).toBe(Math.floor(exactScore));
});

test('a guard whose reason goes unheard is not lost', async () => {
  const hooks = { PreToolUse: [{ hooks: [{ type: 'command', command: 'echo No; exit 2' }] }] };
  const { causes, parts } = await audited({ '.claude/settings.json': JSON.stringify({ hooks }) });
  expect([causes.map(({ cause }) => cause), parts.lost]).toEqual([['hook-output'], 0]);
});

test('the page lists what lint does not find too', async () => {
  const skill = markdown(`description: ${'Totals the invoices of a month. '.repeat(45)}`);
  const result = await audited({ '.claude/skills/sum/SKILL.md': skill }, { window: 100_000 });
  expect(auditHtml(result)).toContain('data-rule="listing-budget"');
});
