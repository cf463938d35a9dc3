import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { forecastBudget } from '../../src/session/listing/budget';
import { setUp, skill, skills } from './support';

const SMALL = { window: 200_000 };
const forecast = (made, target = {}) => forecastBudget(made.catalog({ scope: 'all' }), target);
const full = (result) => result.skills.filter(({ listed }) => listed === 'full').map(({ id }) => id);
const states = (result) => Object.fromEntries(result.skills.map((one) => [one.id, one.reason ?? one.listed]));

/** Settings that leave exactly `chars` for the user's lines. One bundled line of 275 always stays. */
const roomFor = (chars) => ({
  disableBundledSkills: true,
  env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: chars + 276 },
});

describe('the budget', () => {
  test.each([
    [{}, {}, 30_000],
    [{}, SMALL, 8000],
    [{}, { model: 'claude-sonnet-4-5[1m]' }, 40_000],
    [{}, { model: 'claude-opus-5-5', ...SMALL }, 6000],
    [{ model: 'claude-opus-4-6' }, {}, 8000],
    [{ model: 'claude-opus-4-6' }, { window: 1_000_000 }, 30_000],
    [{ model: 'opus', env: { ANTHROPIC_MODEL: 'claude-haiku-4-5' } }, {}, 8000],
    [{ env: { CLAUDE_CODE_DISABLE_1M_CONTEXT: '1' } }, {}, 6000],
    [{ skillListingBudgetFraction: 0.02 }, SMALL, 16_000],
    [{ skillListingBudgetFraction: 0.02, env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: '12,345' } }, {}, 12_345],
    [{ env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: 'lots' } }, {}, 30_000],
  ])('with settings %j and target %j is %i', (settings, target, budget) => {
    expect(forecast(setUp({ '.claude/settings.json': settings }), target).budget).toBe(budget);
  });

  test('takes nothing from a settings file with a value that the client refuses', () => {
    const settings = { model: 'claude-sonnet-4-5', skillListingBudgetFraction: '0.02' };
    expect(forecast(setUp({ '.claude/settings.json': settings }))).toMatchObject({
      budget: 30_000,
      ignoredSettings: [{ path: '.claude/settings.json', key: 'skillListingBudgetFraction' }],
    });
  });
});

describe('who keeps a description', () => {
  const two = (a, b, room) => ({
    '.claude/skills/a/SKILL.md': skill(a),
    '.claude/skills/b/SKILL.md': skill(b),
    '.claude/settings.json': roomFor(room),
  });

  test.each([
    ['both, to the last character', 'x'.repeat(100), 121, ['a', 'b']],
    ['the first, one character short', 'x'.repeat(100), 120, ['a']],
    ['a later one that still fits', 'x'.repeat(100), 50, ['b']],
    ['wide characters count twice', '日'.repeat(50), 120, ['a']],
    ['angle brackets count as escaped', '<'.repeat(25), 120, ['a']],
  ])('%s', (_, description, room, kept) => {
    expect(full(forecast(setUp(two(description, 'y'.repeat(10), room))))).toEqual(kept);
  });

  test.each([
    [100, 7, 49, 'a'],
    [100, 7, 51, 'b'],
    [100, 300, 9, 'a'],
    [100, 300, 11, 'b'],
  ])('%i uses %i days ago against %i today: %s', (count, days, today, winner) => {
    const skillUsage = {
      a: { usageCount: count, lastUsedAt: Date.now() - days * 86_400_000 },
      b: { usageCount: today, lastUsedAt: Date.now() },
    };
    const made = setUp(two('x'.repeat(100), 'y'.repeat(100), 120), { '.claude.json': { skillUsage } });
    expect(full(forecast(made))).toEqual([winner]);
  });

  test('names stay even when they alone are over the budget', () => {
    const result = forecast(setUp(skills('.claude/skills', 300)), SMALL);
    expect(result).toMatchObject({ dropped: 300, overflows: true });
    expect(result.used).toBeGreaterThan(result.budget);
  });
});

test('says why each skill is left out, and lists an id once', () => {
  const made = setUp(
    {
      '.claude/skills/manual/SKILL.md': skill('d', 'disable-model-invocation: true'),
      '.claude/skills/later/SKILL.md': skill('d', 'paths: "*.ts"'),
      '.claude/skills/anywhere/SKILL.md': skill('d', 'paths: "**"'),
      '.claude/skills/off/SKILL.md': skill('d'),
      '.claude/skills/__proto__/SKILL.md': skill('x'.repeat(2000)),
      '.claude/skills/short/SKILL.md': skill('d'),
      '.claude/skills/twice/SKILL.md': skill('d'),
      '.claude/skills/group/deep/SKILL.md': skill('d'),
      '.claude/settings.json': { skillOverrides: { off: 'off', short: 'name-only' } },
    },
    { 'skills/twice/SKILL.md': skill('d') },
  );
  expect(forecast(made).skills).toMatchObject([
    { id: 'twice', listed: 'full', shadows: ['.claude/skills/twice/SKILL.md'] },
    { id: '__proto__', listed: 'full', cost: 1549, cut: 465 },
    { id: 'anywhere', listed: 'full' },
    { id: 'short', listed: 'name-only', reason: 'override', cost: 7 },
    { id: 'later', listed: 'hidden', reason: 'paths' },
    { id: 'manual', listed: 'hidden', reason: 'disable-model-invocation' },
    { id: 'off', listed: 'hidden', reason: 'override' },
    { id: 'deep', listed: 'hidden', reason: 'not-loaded' },
  ]);
});

test('counts a linked skill in the whole session, and names it as unread in the project alone', () => {
  const made = setUp({}, { 'elsewhere/SKILL.md': skill('d') });
  mkdirSync(join(made.root, '.claude/skills'), { recursive: true });
  symlinkSync(join(made.userFolder, 'elsewhere'), join(made.root, '.claude/skills/linked'), 'junction');
  expect(forecast(made)).toMatchObject({ skills: [{ id: 'linked', listed: 'full' }], unread: [] });
  expect(forecastBudget(made.catalog())).toMatchObject({ skills: [], unread: ['.claude/skills/linked'] });
});

describe('what is counted', () => {
  const marketplace = (...plugins) => ({ '.claude-plugin/marketplace.json': { name: 'm', plugins } });
  const example = {
    'examples/e/.claude-plugin/plugin.json': { name: 'e' },
    ...skills('examples/e/skills', 1),
  };

  test('a project, without its examples', () => {
    const result = forecast(setUp({ ...skills('.claude/skills', 1), ...example }));
    expect([result.counted, states(result)]).toEqual(['project', { s000: 'full', 'e:s000': 'not-loaded' }]);
  });

  test('a plugin as loaded', () => {
    const files = {
      '.claude-plugin/plugin.json': { name: 'p' },
      ...marketplace({ name: 'p', source: './' }),
    };
    const result = forecast(setUp({ ...files, ...example, ...skills('skills', 20) }), SMALL);
    expect(result).toMatchObject({
      counted: 'plugin',
      overflows: true,
      plugins: [{ name: 'p', dropped: 16 }],
    });
  });

  test('a library whole, which proves nothing of a real session', () => {
    const result = forecast(setUp(skills('skills', 20)), SMALL);
    expect(result).toMatchObject({ counted: 'library', dropped: 15, overflows: false });
  });

  test('a real overflow, even beside a library', () => {
    const result = forecast(setUp({ 'lib/one/SKILL.md': skill('d') }, skills('skills', 20)), SMALL);
    expect(result).toMatchObject({ counted: 'library', overflows: true });
  });

  test('a marketplace one plugin at a time', () => {
    const made = setUp({
      ...marketplace({ name: 'a', source: './a' }, { name: 'b', source: './b' }),
      ...skills('a/skills', 4),
      ...skills('b/skills', 4),
    });
    expect(forecast(made, SMALL)).toMatchObject({ counted: 'marketplace', dropped: 0, overflows: false });
    made.write(skills('b/skills', 6));
    expect(forecast(made, SMALL)).toMatchObject({
      overflows: true,
      plugins: [
        { name: 'b', dropped: 1 },
        { name: 'a', dropped: 0 },
      ],
    });
  });

  test("only the skills that an entry names, when its source is the marketplace's folder", () => {
    const entry = (name, path) => ({ name, source: './', skills: [path] });
    const files = {
      ...marketplace(entry('a', './skills/s000'), entry('b', './skills/s001')),
      ...skills('skills', 3),
    };
    expect(full(forecast(setUp(files))).sort()).toEqual(['a:s000', 'b:s001']);
  });
});

describe('remedies', () => {
  test('each one makes it fit, and is the mildest that does', () => {
    const made = setUp(skills('.claude/skills', 12));
    const [fraction, shorten, bundled, cap] = forecast(made, SMALL).remedies;
    const droppedWith = ({ name, value }, step = 0) => {
      made.write({ '.claude/settings.json': JSON.stringify({ [name]: step ? value + step : value }) });
      return forecast(made, SMALL).dropped;
    };
    expect(fraction).toEqual({ kind: 'setting', name: 'skillListingBudgetFraction', value: 0.013 });
    expect([fraction, bundled, cap].map((remedy) => droppedWith(remedy))).toEqual([0, 0, 0]);
    expect(droppedWith(fraction, -0.001)).toBeGreaterThan(0);
    expect(shorten).toEqual({ kind: 'shorten', chars: 120, count: 12 });
    expect(forecast(setUp(skills('.claude/skills', 12, 120)), SMALL)).toMatchObject({
      dropped: 0,
      remedies: [],
    });
  });

  test('offers to disable only plugins that were never used', () => {
    const plugin = (name) => ({
      [`skills/${name}/.claude-plugin/plugin.json`]: { name },
      ...skills(`skills/${name}/skills`, 4),
    });
    const skillUsage = { 'busy:s000': { usageCount: 1, lastUsedAt: Date.now() } };
    const made = setUp({}, { ...plugin('busy'), ...plugin('idle'), '.claude.json': { skillUsage } });
    expect(forecast(made, SMALL).remedies).toContainEqual({ kind: 'disable-plugins', plugins: ['idle'] });
  });
});

describe('the command', () => {
  test("prints the contract, and counts the user's skills unless told not to", () => {
    const { run } = setUp(skills('.claude/skills', 20), { 'skills/mine/SKILL.md': skill('d') });
    const { json, status } = run(['budget', '--window', '200k', '--format', 'json']);
    expect([status, json.budget, json.skills.length]).toEqual([0, 8000, 21]);
    expect(json.used).toBeLessThanOrEqual(8000);
    expect(run(['budget', '--scope', 'project', '--format', 'json']).json.skills).toHaveLength(20);
  });

  test('explains, warns of the smaller window, and can fail a build', () => {
    const { run } = setUp(skills('.claude/skills', 20));
    expect(run(['budget']).stdout).toContain('On a 200k window, 15 descriptions would be dropped.');
    const { stdout, status } = run(['budget', '--window', '200000', '--check']);
    expect(stdout).toContain('Claude will not see 15 of 20 skill descriptions');
    expect(stdout).toContain('set "skillListingBudgetFraction": 0.016');
    expect(status).toBe(1);
    expect(run(['budget', '--window', 'big']).status).toBe(2);
  });
});
