// The two promises of release 0.1.0: its names keep working, and what it stored opens whole.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseSettings } from '../src/config/parse';
import { loadPersonal } from '../src/config/personal';
import * as library from '../src/index';
import { RULES } from '../src/lint/rules';
import { mcpClient } from './support/mcp';
import { markdown, project, REPOSITORY } from './support/project';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const MAP = '.claude/audits/agent-map.json';

/** A project with every stored format. It is kept as an archive, which no tool reformats, lints or ignores. */
function stored() {
  const site = project();
  const input = readFileSync(join(FIXTURES, 'stored-0.1.0.tar.gz'));
  execFileSync('tar', ['-xzf', '-', '--strip-components=1'], { cwd: site.root, input });
  return site;
}

describe('what it stored', () => {
  test('the configuration and the personal settings', () => {
    const site = stored();
    const policy = site.catalog().config.policyFor('.claude/skills/pdf/SKILL.md');
    expect(policy).toMatchObject({ maxLines: { max: 500 }, maxTokens: { max: 5000 } });
    expect([...policy.required.keys()]).toEqual(['name', 'description']);
    expect(policy.maxChars.get('description').max).toBe(1024);
    expect(policy.severity.get('unresolved-link-path')).toBe('error');
    expect(loadPersonal({ root: site.root, sessionFolder: site.root })).toMatchObject({
      enabled: true,
      onSave: 'advise',
      data: { recall_skills: 'lexical', recall_docs: 'lexical', recall_limit: 2 },
    });
  });

  test('the lint baseline excuses what it did', () => {
    const { status, json } = stored().run(['lint', '--json']);
    expect([status, json.findings, json.baselined]).toEqual([0, [], 4]);
  });

  test('the trigger suites and their baseline', () => {
    const { status, stdout } = stored().run(['eval', '--baseline', 'triggers.json']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/0 broken, \d fixed, 0 new/);
  });

  test('converted rules are known as current copies', () => {
    const { json } = stored().run(['convert', '--to', 'claude', '--check', '--json']);
    expect(json.files.map(({ target, state }) => [target, state])).toEqual([
      ['.claude/rules/api.md', 'current'],
      ['.claude/skills/web-forms/SKILL.md', 'current'],
    ]);
  });

  test.each([
    ['store', MAP, []],
    ['agent map', '.claude/audits/agent-map.db', [['drift', 'load']]],
  ])('the drift %s alone gives every verdict, self-report and earlier run', (_, other, steps) => {
    const site = stored();
    const records = JSON.parse(site.read(MAP));
    rmSync(join(site.root, other), { recursive: true });
    const { agents } = site.run(['drift', 'report', '--json']).json;
    expect(Object.fromEntries(agents.map(({ id, verdict }) => [id, verdict]))).toEqual({
      'changelog-writer': 'NOT_ANALYSED',
      'css-reviewer': 'SCOPE_VIOLATION',
      'dependency-auditor': 'SIGNIFICANT_DRIFT',
      'migration-reviewer': 'ALIGNED',
      'readme-checker': 'SIGNIFICANT_DRIFT',
      'retired-agent': 'NOT_ANALYSED',
      'test-writer': 'NOT_ANALYSED',
    });
    for (const args of [...steps, ['drift', 'dump', '--file', 'again.json']])
      expect(site.run(args).status).toBe(0);
    expect(JSON.parse(site.read('again.json'))).toMatchObject(records);
  });
});

describe('its names', () => {
  const lines = readFileSync(join(FIXTURES, 'released-names.txt'), 'utf8').trimEnd().split('\n');
  const missing = (kind, present) =>
    lines.filter((line) => line.startsWith(`${kind} `) && !present.includes(line.slice(kind.length + 1)));

  test('commands and flags', () => {
    const commands = new Set(lines.flatMap((line) => /^command (.*)--/.exec(line)?.[1] ?? []));
    const { run } = project();
    const present = [...commands].flatMap((command) => {
      const flags = run(`${command}--help`.split(' ')).stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
      return flags.map((flag) => command + flag);
    });
    expect(missing('command', present)).toEqual([]);
  });

  test('rules and exports', () => {
    expect(
      missing(
        'rule',
        RULES.map(({ id }) => id),
      ),
    ).toEqual([]);
    expect(missing('export', Object.keys(library))).toEqual([]);
  });

  test.each([
    ['audit'],
    ['budget'],
    ['drift report'],
    ['eval'],
    ['lint', '--no-baseline'],
    ['list'],
    ['match', 'pdf'],
  ])('the JSON fields of %s', (command, ...args) => {
    const fieldsOf = (value, path = '') => {
      if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
      if (typeof value !== 'object' || value === null) return [];
      return Object.entries(value).flatMap(([key, item]) => [
        `${path}.${key}`,
        ...fieldsOf(item, `${path}.${key}`),
      ]);
    };
    const site = stored();
    site.write({
      '.claude/agents/a.md': markdown('name: a\ndescription: Reviews SQL.\nallowed-tools: Read'),
      '.claude/skills/b/SKILL.md': markdown('description: Deploys.\ndisable-model-invocation: true'),
    });
    const { json } = site.run([...command.split(' '), ...args, '--json']);
    expect(missing(`json ${command}`, fieldsOf(json))).toEqual([]);
  });

  test('configuration keys and plugin options', () => {
    const top = 'version = 1\ninclude = ["a"]\nexclude = ["b"]\npresets = ["portable", "strict"]';
    const table = `[[rules]]
      path = "c"
      exclude = ["d"]
      enable = ["vague-name"]
      disable = ["max-lines"]
      reason = "Why."
      severity = "warn"
      max_lines = 1
      max_tokens = 2
      frontmatter = { required = ["name"], fields.name.max_chars = 3 }`;
    expect(parseSettings(`${top}\nseverity.max-tokens = "off"\n${table}`, 'fingerpost.toml')).toMatchObject({
      include: ['a'],
      exclude: ['b'],
      presets: ['portable', 'strict'],
      severity: new Map([['max-tokens', 'off']]),
      blocks: [
        { path: ['c'], severity: 'warning', maxLines: 1, maxTokens: 2, maxChars: new Map([['name', 3]]) },
      ],
    });
    const { userConfig } = JSON.parse(readFileSync(join(REPOSITORY, '.claude-plugin/plugin.json'), 'utf8'));
    for (const kind of ['docs', 'skills', 'agents', 'memory'])
      expect(userConfig).toHaveProperty(`recall_${kind}`);
  });

  test('MCP tools and their arguments', async () => {
    const client = await mcpClient(project());
    const { tools } = await client.listTools();
    const present = tools.flatMap(({ name, inputSchema }) =>
      Object.keys(inputSchema.properties).map((argument) => `${name} ${argument}`),
    );
    expect(missing('mcp', present)).toEqual([]);
  });
});
