import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markdownFile } from '../../src/platform/markdown-file';
import { convert } from '../../src/author/convert/convert';
import { create } from '../../src/author/new/create';
import { writeStarterConfig } from '../../src/config/starter';
import { NEW_KINDS } from '../../src/author/new/kinds';
import { readFrontmatter } from '../../src/claude/frontmatter/frontmatter';
import { runLint } from '../../src/lint/run';
import { markdown, project } from '../support/project';
import { AWKWARD, manifest } from './samples';

const make = (p, kind, name, more = {}) => create(p.catalog(), { kind, name, base: p.root, ...more });
const PLUGIN = { 'kit/.claude-plugin/plugin.json': manifest() };

describe('where it writes', () => {
  test.each([
    ['skill', ['.claude/skills/notes/SKILL.md', '.claude/skills/notes/tests.yaml']],
    ['agent', ['.claude/agents/notes.md']],
    ['command', ['.claude/commands/notes.md']],
    ['rule', ['.claude/rules/notes.md']],
    ['hook', ['.claude/hooks/notes.mjs', '.claude/settings.json']],
    ['plugin', ['notes/.claude-plugin/plugin.json', 'notes/README.md']],
  ])('a %s in a project', (kind, paths) => {
    expect(make(project(), kind, 'notes').created).toEqual(paths);
  });

  test.each([
    ['skill', ['kit/skills/notes/SKILL.md', 'kit/skills/notes/tests.yaml']],
    ['agent', ['kit/agents/notes.md']],
    ['command', ['kit/commands/notes.md']],
    ['rule', ['.claude/rules/notes.md']],
    ['hook', ['kit/hooks/notes.mjs', 'kit/hooks/hooks.json']],
  ])('a %s from within a plugin', (kind, paths) => {
    const p = project({ ...PLUGIN, 'kit/docs/a.txt': '' });
    expect(make(p, kind, 'notes', { base: join(p.root, 'kit/docs') }).created).toEqual(paths);
  });

  test('the command finds the plugin from the working folder', () => {
    const p = project(PLUGIN);
    p.git('init');
    const { stdout } = p.run(['new', 'agent', 'notes'], { cwd: join(p.root, 'kit') });
    expect(stdout).toContain('created kit/agents/notes.md');
  });

  test("an agent joins the manifest's list, which replaces the default folder", () => {
    const p = project({ '.claude-plugin/plugin.json': manifest({ agents: './team/a.md' }), 'team/a.md': '' });
    expect(make(p, 'agent', 'b').updated).toEqual(['.claude-plugin/plugin.json']);
    expect(p.catalog().entryAt('team/b.md').id).toBe('kit:b');
    expect(p.catalog().entryAt('team/a.md').discovered).toBe(true);
  });
});

describe('what it writes', () => {
  test.each([undefined, ' ', ...AWKWARD])('passes lint with the description %j', (description) => {
    for (const kind of NEW_KINDS) {
      const p = project();
      make(p, kind, 'notes', { description });
      const findings = runLint(p.catalog()).findings.filter(({ rule }) => rule !== 'body-unwritten');
      // Lint may still find the wording itself poor.
      expect(findings.filter(({ severity }) => !description?.trim() || severity === 'error')).toEqual([]);
      if (kind === 'skill' && description?.trim())
        expect(p.catalog().entries[0].description).toBe(description);
    }
  });

  test('any text is read back from frontmatter as it was given', () => {
    const text = fc.string({
      unit: fc.oneof(fc.constantFrom('---', ': ', ' #', '\n', '"'), fc.string({ unit: 'binary' })),
    });
    fc.assert(
      fc.property(text, (description) => {
        const fields = { description, paths: [description] };
        expect(readFrontmatter(markdownFile(fields, 'Body')).data).toEqual(fields);
      }),
    );
  });

  test("a rule's paths are ones that Claude Code matches", () => {
    const p = project();
    make(p, 'rule', 'sql', { paths: ['./db/**/*.{sql,ddl},*.prisma', './schema.rb'] });
    expect(p.catalog().entries[0].frontmatter.data.paths).toEqual([
      'db/**/*.{sql,ddl}',
      '*.prisma',
      '/schema.rb',
    ]);
  });

  test("a plugin's author is git's user", () => {
    const p = project();
    p.git('init');
    p.git('config', 'user.name', 'Test');
    make(p, 'plugin', 'kit');
    expect(JSON.parse(p.read('kit/.claude-plugin/plugin.json')).author).toEqual({ name: 'Test' });
  });
});

describe('a hook', () => {
  test('is added to the settings, which keep their content and layout', () => {
    const settings = { model: 'opus', hooks: { Stop: [{ hooks: [{ type: 'command', command: 'true' }] }] } };
    const written = (value) => `\ufeff${JSON.stringify(value, null, '\t').replaceAll('\n', '\r\n')}`;
    const p = project({ '.claude/settings.json': written(settings) });
    make(p, 'hook', 'done', { event: 'Stop' });
    const args = ['${CLAUDE_PROJECT_DIR}/.claude/hooks/done.mjs'];
    settings.hooks.Stop.push({ hooks: [{ type: 'command', command: 'node', args, timeout: 10 }] });
    expect(p.read('.claude/settings.json')).toBe(written(settings));
  });

  test('is silent on an event, and does not block on a broken one', () => {
    const p = project();
    make(p, 'hook', 'check', { description: 'One\nprocess.exit(2)\u2028process.exit(2)' });
    const run = (input) =>
      spawnSync(process.execPath, ['.claude/hooks/check.mjs'], { cwd: p.root, input, encoding: 'utf8' });
    expect(run('{}')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(run('{').status).toBe(1);
  });

  test.each(['{"hooks": ', '[]', '{"hooks": []}', '{"hooks": {"PostToolUse": {}}}'])(
    'is not written if the settings are %s',
    (settings) => {
      const p = project({ '.claude/settings.json': settings });
      expect(() => make(p, 'hook', 'check')).toThrow('.claude/settings.json');
      expect(readdirSync(join(p.root, '.claude'))).toEqual(['settings.json']);
    },
  );
});

describe('it refuses', () => {
  test.each([
    ['skill', '../../out', {}, 'such as "out"'],
    ['skill', 'Résumé Notes', {}, 'such as "resume-notes"'],
    ['skill', 'nul', {}, 'Windows'],
    ['skill', 'long', { description: 'word '.repeat(400) }, 'cuts it at 1,536'],
    ['plugin', 'claude-kit', {}, 'Anthropic'],
    ['hook', 'check', { event: 'posttooluse' }, 'Did you mean PostToolUse?'],
    ['hook', 'check', { event: 'Stop', matcher: 'Bash' }, 'ignores a matcher'],
    ['agent', 'notes', { from: '.claude' }, '`new plugin` only'],
  ])('new %s %s', (kind, name, more, message) => {
    const p = project();
    expect(() => make(p, kind, name, more)).toThrow(message);
    expect(readdirSync(p.root)).toEqual([]);
  });

  test.each([
    ['skill', '.claude/skills/notes/tests.yaml'],
    ['skill', '.claude/commands/notes.md'],
    ['agent', '.claude/agents/other.md'],
    ['rule', '.claude/rules/notes.md'],
    ['plugin', 'notes/a.md'],
  ])('a %s that would replace or hide %s', (kind, path) => {
    const p = project({ [path]: markdown('name: notes\ndescription: Mine.') });
    const before = readdirSync(p.root, { recursive: true });
    expect(() => make(p, kind, 'notes')).toThrow('already exists');
    expect(readdirSync(p.root, { recursive: true })).toEqual(before);
  });

  test('to write through a link that leaves the project', () => {
    const p = project();
    mkdirSync(join(p.root, '.claude'));
    symlinkSync(p.home, join(p.root, '.claude/skills'));
    expect(() => make(p, 'skill', 'notes')).toThrow('leads outside');
    expect(existsSync(join(p.home, 'notes'))).toBe(false);
  });
});

test('it warns of an overlapping description, and still writes', () => {
  const description = 'Drafts release notes from merged pull requests. Use when the user wants a changelog.';
  const p = project({ '.claude/skills/changelog/SKILL.md': markdown(`description: ${description}`) });
  const near = p.run(['new', 'skill', 'notes', '--description', description.replace('Drafts', 'Writes')]);
  expect(near.status).toBe(0);
  expect(near.stdout).toContain('overlaps that of changelog');
  const far = p.run([
    'new',
    'skill',
    'sql',
    '-d',
    'Tunes slow SQL. Use when a query times out.',
    '--format',
    'json',
  ]);
  expect(far.json.overlaps).toEqual([]);
});

test('it shows what lint finds in what it was asked to write', () => {
  const { stdout } = project().run(['new', 'hook', 'guard', '--matcher', 'Bash(rm *)']);
  expect(stdout).toContain('[hook-matcher]');
});

test('the configuration that `init` writes accepts all that fingerpost writes', () => {
  const p = project({
    '.claude/fingerpost.local.md': '---\non_save: advise\n---\n',
    'CLAUDE.local.md': 'Use my staging account.\n',
    'web/.cursorrules': 'Use tabs.\n',
  });
  writeStarterConfig(p.root);
  for (const kind of NEW_KINDS) create(p.catalog(), { kind, name: `first-${kind}`, base: p.root });
  convert(p.catalog(), { to: 'claude', paths: [] });
  expect(runLint(p.catalog(), { level: 'error' }).findings).toEqual([]);
});

test('a rule gets a description where the configuration requires one', () => {
  const p = project({
    'fingerpost.toml': '[[rules]]\npath = "*.md"\nfrontmatter.required = ["description"]',
  });
  create(p.catalog(), { kind: 'rule', name: 'sql-style', base: p.root });
  expect(p.read('.claude/rules/sql-style.md')).toContain('description: Rules for sql style.');
});

test.each(['latin1', 'utf16le'])('settings saved as %s are not rewritten', (encoding) => {
  const bytes = Buffer.from('{ "env": { "CITY": "Köln" } }', encoding);
  const p = project({ '.claude/settings.json': bytes });
  expect(() => create(p.catalog(), { kind: 'hook', name: 'a', base: p.root })).toThrow('Save it as UTF-8');
  expect(p.read('.claude/settings.json')).toBe(bytes.toString());
});
