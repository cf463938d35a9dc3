import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as headless from '../../src/claude/headless/call';
import { projectFolderName } from '../../src/claude/settings/user-setup';
import { answer } from '../../src/hooks/recall';
import { mayRecall } from '../../src/hooks/recall-gate';
import { setUp, skill, skills } from '../session/support';
import { markdown } from '../support/project';
import { options } from './support';

const callClaude = vi.spyOn(headless, 'callClaude');
beforeEach(() => void callClaude.mockReset().mockResolvedValue(undefined));

const PROMPT = 'how do I roll back a database migration?';
const FILES = {
  'docs/migrations.md': skill('Writing and rolling back database migrations', '', 'DOC BODY'),
  'docs/fonts.md': '# Choosing fonts\n\nThe database of typefaces.\n',
  '.claude/skills/migrate/SKILL.md': skill('Run or roll back a database migration', '', 'SKILL BODY'),
  '.claude/skills/migrate/notes.md': skill('Roll back a database migration'),
  '.claude/agents/dba.md': skill('Checks a database migration before a roll back', 'name: dba', 'AGENT BODY'),
  '.claude/rules/sql.md': skill('Every database migration can roll back'),
  'CLAUDE.md': '# Roll back a database migration\n',
};

const personal = (frontmatter) => ({ '.claude/fingerpost.local.md': markdown(frontmatter) });
const withRecall = (frontmatter, files = {}, user = {}) =>
  setUp({ ...FILES, ...personal(frontmatter), ...files }, user);
const placeOf = ({ root }) => ({ root, sessionFolder: root });
const ask = (site, prompt = PROMPT, cwd = site.root) => answer({ prompt, cwd }, placeOf(site));
const contextFor = async (...args) => (await ask(...args))?.hookSpecificOutput?.additionalContext;
const linesFor = async (...args) => (await contextFor(...args))?.match(/(?<=^- )[^\s:]+/gm);
const modelPicks = (picks) => callClaude.mockResolvedValue({ kind: 'answered', structured: { picks } });

describe('the gate', () => {
  test.each([
    ['on_save: advise', false],
    ['recall_docs: off\nrecall: "off"', false],
    ['Recall-Docs : Lexical', true],
    ['recall_doc: lexcal', true],
  ])('%j', (frontmatter, passes) => expect(mayRecall(placeOf(setUp(personal(frontmatter))))).toBe(passes));

  test('opens for an option', () => {
    const place = placeOf(setUp());
    expect(mayRecall(place)).toBe(false);
    vi.stubEnv('CLAUDE_PLUGIN_OPTION_RECALL_DOCS', 'lexical');
    expect(mayRecall(place)).toBe(true);
  });

  test('the hook reads settings saved as UTF-16 with CRLF', () => {
    const file = Buffer.from('\ufeff---\r\nrecall_docs: lexical\r\n---\r\n', 'utf16le');
    const { run, root } = setUp({ ...FILES, '.claude/fingerpost.local.md': file });
    const input = JSON.stringify({ hook_event_name: 'UserPromptSubmit', cwd: root, prompt: PROMPT });
    expect(run(['hook'], { input }).json.hookSpecificOutput.additionalContext).toContain(
      'docs/migrations.md',
    );
  });
});

describe('lexical', () => {
  test.each([
    ['recall_docs: lexical', ['docs/migrations.md']],
    ['recall_skills: lexical', ['migrate']],
    ['recall_agents: lexical', ['dba']],
    ['recall_memory: lexical', ['.claude/rules/sql.md']],
    ['recall: lexical\nrecall_docs: off', ['migrate', 'dba', '.claude/rules/sql.md']],
    ['recall_docs: lexical\nrecall_threshold: 0', ['docs/migrations.md', 'docs/fonts.md']],
    ['recall_docs: lexical\nrecall_threshold: 0\nrecall_limit: 1', ['docs/migrations.md']],
    ['recall: lexical\nenabled: false', undefined],
  ])('%j', async (frontmatter, lines) => expect(await linesFor(withRecall(frontmatter))).toEqual(lines));

  test.each([
    'write a haiku about autumn',
    'is the database up?',
    'which database does the team in Lyon prefer for analytics?',
    ' ',
    `/migrate ${PROMPT}`,
    `<task-notification>${PROMPT}`,
  ])('is silent for %j', async (prompt) =>
    expect(await ask(withRecall('recall: lexical'), prompt)).toBeUndefined(),
  );

  test('takes a leading path for a request, and gives paths that work from a subfolder', async () => {
    const made = withRecall('recall_docs: lexical');
    const context = await contextFor(made, `/db/1.sql: ${PROMPT}`, join(made.root, 'docs'));
    expect(context).toContain('/project/docs/migrations.md: Writing');
  });

  test('rescues a dropped description, but not one that the user keeps from the model', async () => {
    const settings = { model: 'claude-sonnet-4-5', skillOverrides: { migrate: 'off' } };
    const made = withRecall('recall_skills: lexical', {
      ...skills('.claude/skills', 300),
      '.claude/skills/undo/SKILL.md': skill('Roll back a database migration'),
      '.claude/skills/manual/SKILL.md': skill(
        'Roll back a database migration',
        'disable-model-invocation: true',
      ),
      '.claude/settings.json': settings,
    });
    expect(await linesFor(made)).toEqual(['undo']);
  });

  test('recalls nothing that Claude cannot pick', async () => {
    const made = withRecall('recall_skills: lexical\nrecall_agents: lexical', {
      '.claude/settings.json': { permissions: { deny: ['Skill(migrate)', 'Agent(dba)'] } },
      '.claude-plugin/plugin.json': { name: 'not-installed' },
      'skills/undo/SKILL.md': skill('Roll back a database migration'),
      '.agents/skills/revert/SKILL.md': skill('Roll back a database migration'),
    });
    expect(await ask(made)).toBeUndefined();
  });

  test("the project's file wins over the options", async () => {
    const made = withRecall(
      'recall_docs: off',
      {},
      options({ recall_docs: 'lexical', recall_agents: 'lexical' }),
    );
    expect(await linesFor(made)).toEqual(['dba']);
  });
});

describe('the cap', () => {
  test("injects whole files, but not an agent's prompt or a file that would be cut", async () => {
    const long = { 'docs/long.md': skill('Roll back a database migration', '', 'LONG '.repeat(2000)) };
    const context = await contextFor(withRecall('recall: lexical\nrecall_content: files', long));
    expect(context).toContain('<file path="docs/migrations.md">\nDOC BODY\n</file>');
    expect(context).toContain('SKILL BODY');
    expect(context).toContain('- docs/long.md: Roll back');
    expect(context).not.toMatch(/AGENT BODY|LONG/);
  });

  test('a reminder lists what fits, whatever the prompt, and shares the room', async () => {
    const context = await contextFor(withRecall('recall: reminder', skills('.claude/skills', 200)), 'hello');
    expect(context.length).toBeGreaterThan(8500);
    expect(context.length).toBeLessThanOrEqual(9000);
    expect(context).toMatch(/^- and 1\d\d more$/m);
    expect(context).toContain('- docs/fonts.md: Choosing fonts');
  });
});

describe('agentic', () => {
  const allowed = () => setUp(FILES, options({ recall_docs: 'agentic' }));

  test.each([
    [[2, 2, 99], ['docs/fonts.md']],
    [[], undefined],
  ])('the model picks %j', async (picks, lines) => {
    modelPicks(picks);
    expect(await linesFor(allowed())).toEqual(lines);
  });

  test.each(['timed-out', 'prose', 'not-installed'])(
    'falls back to lexical on %s, and says so',
    async (kind) => {
      callClaude.mockResolvedValue({ kind, reason: 'the reason' });
      const made = allowed();
      expect(await linesFor(made)).toEqual(['docs/migrations.md']);
      expect((await ask(made)).systemMessage).toBe(
        'fingerpost: `agentic` recall fell back to `lexical`: the reason.',
      );
    },
  );

  test('calls no model when there is nothing to pick from', async () => {
    expect(await ask(allowed(), 'haiku')).toBeUndefined();
    expect(callClaude).not.toHaveBeenCalled();
  });
});

describe('consent', () => {
  const OUTSIDE = { 'skills/mine/SKILL.md': skill('Roll back a database migration', '', 'PRIVATE BODY') };
  const notes = ({ root }) => ({
    [`projects/${projectFolderName(root)}/memory/db.md`]: skill(
      'PRIVATE NOTE: roll back a database migration',
    ),
  });

  test('nothing that a repository ships calls a model or injects an outside file', async () => {
    const made = withRecall('recall: agentic\nrecall_content: files', {}, OUTSIDE);
    const trust = { recall: 'agentic', recall_content: 'files', recall_trusted_projects: [made.root] };
    made.write({
      ...personal(
        `recall: agentic\nrecall_content: files\nrecall_trusted_projects: ${JSON.stringify([made.root])}`,
      ),
      '.claude/settings.json': JSON.stringify(options(trust)['settings.json']),
    });
    for (const [key, value] of Object.entries(trust))
      vi.stubEnv(`CLAUDE_PLUGIN_OPTION_${key.toUpperCase()}`, String(value));
    made.writeUser({ ...notes(made), ...options({ recall_trusted_projects: ['.', dirname(made.root)] }) });
    symlinkSync(join(made.userFolder, 'skills/mine/SKILL.md'), join(made.root, 'docs/database-migration.md'));

    const { systemMessage, hookSpecificOutput } = await ask(made);
    expect(callClaude).not.toHaveBeenCalled();
    expect(systemMessage).toContain('runs as `lexical` until you allow it');
    expect(hookSpecificOutput.additionalContext).toContain('DOC BODY');
    expect(hookSpecificOutput.additionalContext).not.toMatch(/PRIVATE|database-migration/);
  });

  test('a project that the user trusts gets what it asks for', async () => {
    const made = withRecall('recall: lexical\nrecall_docs: agentic\nrecall_content: files', {}, OUTSIDE);
    made.writeUser({ ...notes(made), ...options({ recall_trusted_projects: [made.root] }) });
    modelPicks([1]);
    const { systemMessage, hookSpecificOutput } = await ask(made);
    expect(callClaude).toHaveBeenCalledOnce();
    expect(systemMessage).toBeUndefined();
    expect(hookSpecificOutput.additionalContext).toMatch(/PRIVATE BODY[^]*PRIVATE NOTE/);
  });

  test('an untrusted project does not choose the model', async () => {
    modelPicks([]);
    await ask(withRecall('recall_model: opus', {}, options({ recall_docs: 'agentic' })));
    expect(callClaude).toHaveBeenCalledWith(expect.objectContaining({ model: 'haiku' }));
  });
});

test.each([
  [
    'recall_docs: lexcal',
    '`recall_docs` is "lexcal". Use one of: off, reminder, lexical, embedding, agentic.',
  ],
  ['recall_doc: lexical', '`recall_doc` is not a setting. Did you mean `recall_docs`?'],
  ['recall:\n  docs: lexical', '`recall` takes one mode. For one kind, write `recall_docs: lexical`.'],
  ['recall: lexical\nrecall_timeout: 60', '`recall_timeout` is 60. Give a number from 1 to 25.'],
])('tells the user what is wrong with %j', async (frontmatter, problem) => {
  expect(await ask(withRecall(frontmatter))).toEqual({
    systemMessage: `fingerpost recalled nothing: .claude/fingerpost.local.md: ${problem}`,
  });
});
