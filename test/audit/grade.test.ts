import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { audit } from '../../src/audit/audit';
import { scoreOf } from '../../src/audit/grade';
import { HARMS } from '../../src/audit/harm';
import { auditHtml } from '../../src/report/audit/html/page';
import { auditMarkdown } from '../../src/report/audit/markdown';
import { auditText } from '../../src/report/audit/text';
import { createStyle } from '../../src/report/style';
import { markdown, project, scratch, writeFiles } from '../support/project';

const many = (count, file) => Object.fromEntries(Array.from({ length: count }, (_, n) => file(n)));
const agents = (count, lost = 0, dir = '.claude') =>
  many(count, (n) => [
    `${dir}/agents/a${n}.md`,
    markdown(`name: a${n}\ndescription: ${n < lost ? '"' : ''}Handles topic${n}.`),
  ]);
const audited = (files, options) => audit(project(files).catalog(), options);
const scoreFor = async (files) => (await audited(files)).score;
const hooks = (...matchers) =>
  JSON.stringify({
    hooks: {
      PreToolUse: matchers.map((matcher) => ({ matcher, hooks: [{ type: 'command', command: 'true' }] })),
    },
  });

test('a further problem never raises the score, and a further lost entry always lowers it', () => {
  const holdings = [...Array(40).fill([1, true]), [3, false], [1, false], [0.25, false]].map(
    ([size, isCounted]) => ({ size, isCounted }),
  );
  const damage = (at, harm) => ({ holding: holdings[at], problem: { harm } });
  const any = fc
    .tuple(fc.integer({ min: 1, max: 42 }), fc.constantFrom(...Object.keys(HARMS)))
    .map((pair) => damage(...pair));
  fc.assert(
    fc.property(fc.array(any, { maxLength: 60, size: 'max' }), any, (damages, more) => {
      const score = scoreOf(holdings, damages);
      expect(scoreOf(holdings, [...damages, more])).toBeLessThanOrEqual(score);
      expect(scoreOf(holdings, [...damages, damage(0, 'lost')])).toBeLessThan(score);
    }),
  );
});

test.each([
  [3, 0, 'A'],
  [3, 3, 'F'],
  [10, 1, 'C'],
  [200, 1, 'B'],
  [200, 39, 'F'],
])('%i agents of which %i do not load get %s', async (count, lost, grade) => {
  expect(await audited(agents(count, lost))).toMatchObject({ grade, parts: { total: count, lost } });
});

test('sound rules and documents dilute nothing', async () => {
  const sound = many(40, (n) => [n % 2 ? `.claude/rules/${n}.md` : `docs/${n}.md`, 'Use tabs.\n']);
  for (const faulty of [agents(3, 2), { '.claude/rules/a.md': markdown('globs: src/**') }])
    expect(await scoreFor({ ...faulty, ...sound })).toBe(await scoreFor(faulty));
});

test.each([
  ['nothing', {}],
  ['stale links alone', many(4, (n) => [`docs/${n}.md`, '[a](gone.md)\n'])],
  ['fixtures alone', agents(2, 1, 'test/fixtures/a/.claude')],
])('%s is not graded', async (_, files) => {
  expect(await audited(files)).toMatchObject({ grade: null, score: null });
});

test('nothing to grade passes no gate', () => {
  expect(project().run(['audit', '--min-grade', 'D'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('nothing to grade'),
  });
});

test('a file that was not read is neither counted nor cleared', async () => {
  const [site, outside] = [project(agents(1)), scratch()];
  writeFiles(outside, { 'b.md': markdown('name: b\ndescription: Elsewhere.') });
  symlinkSync(join(outside, 'b.md'), join(site.root, '.claude/agents/b.md'));
  const result = await audit(site.catalog());
  expect([result.counts.agent, result.parts.total, result.leftOut.unread]).toEqual([
    1,
    1,
    ['.claude/agents/b.md'],
  ]);
  expect(auditMarkdown(result)).toContain('Nothing to fix in what was read.');
});

test('an agent that is a broken link is lost', async () => {
  const site = project(agents(1));
  symlinkSync('gone.md', join(site.root, '.claude/agents/b.md'));
  expect((await audit(site.catalog())).parts).toEqual({ total: 2, lost: 1, broken: 0 });
});

test('a hook that never fires comes before any line count, and costs one hook', async () => {
  const { causes, parts } = await audited({
    'fingerpost.toml': '[[rules]]\npath = "**/*.md"\nmax_lines = 2\n',
    ...agents(20),
    '.claude/settings.json': hooks('Edit', 'Bash(git *)', 'Read'),
  });
  expect(causes.map(({ cause }) => cause)).toEqual(['hook-matcher', 'max-lines']);
  expect(parts).toEqual({ total: 23, lost: 1, broken: 0 });
});

test('settings that do not parse lose all their hooks', async () => {
  const text = hooks('Bash(git *)', 'Edit');
  const [one, all] = await Promise.all(
    [text, `${text},`].map((settings) => audited({ '.claude/settings.json': settings })),
  );
  expect([one.parts.lost, all.parts.lost, all.score < one.score]).toEqual([1, 2, true]);
});

test('a setting that makes the client ignore its file loses the hooks in it', async () => {
  const settings = JSON.stringify({ ...JSON.parse(hooks('Edit')), enabledPlugins: ['kit@orchard'] });
  expect((await audited({ '.claude/settings.json': settings })).parts.lost).toBe(1);
});

describe('a marketplace', () => {
  const entry = (name, more) => ({ name, source: `./${name}`, ...more });
  const market = (plugins, more) => ({
    '.claude-plugin/marketplace.json': JSON.stringify(
      { name: 'orchard', owner: { name: 'Orchard' }, plugins, ...more },
      null,
      1,
    ),
    ...agents(2, 0, 'sound'),
    ...agents(3, 0, 'refused'),
  });
  const files = market([
    entry('sound'),
    entry('refused', { agents: 7 }),
    entry('gone'),
    entry('far', { source: { source: 'github', repo: 'a/b' } }),
  ]);

  test('grades each plugin, and one that fails to load loses all that it holds', async () => {
    const { plugins, parts, leftOut } = await audited(files);
    expect(plugins.map(({ name, grade }) => `${name} ${grade}`)).toEqual(['refused F', 'gone F', 'sound A']);
    expect([parts, leftOut.remotePlugins]).toEqual([{ total: 6, lost: 4, broken: 0 }, 1]);
  });

  test('loses everything if it cannot be added', async () => {
    expect((await audited(market([entry('sound'), entry('refused')], { owner: undefined }))).parts.lost).toBe(
      5,
    );
  });

  test('has its rows in every form, and text and Markdown say the same', async () => {
    const result = await audited({ ...files, ...agents(1, 1) });
    const wordsIn = (text) =>
      text
        .toLowerCase()
        .match(/[a-z]+|\d+/g)
        .filter((word) => !/^(help|fix|in|plugins|error|warning)$/.test(word));
    const [text, page] = [auditText(result, createStyle(false)), auditMarkdown(result)];
    expect(wordsIn(page.replace(/^Paths are relative to .*/m, ''))).toEqual(wordsIn(text));
    for (const form of [text, page, auditHtml(result)]) expect(form).toMatch(/A 100\b.{1,30}sound/);
  });
});
