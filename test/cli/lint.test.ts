import { existsSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { markdown, project, writeFiles } from '../support/project';

const AGENT = '.claude/agents/reviewer.md';
const faulty = (name = 'reviewer') =>
  markdown(`name: ${name}\ndescription: Checks the ${name}.\n# why\nallowed-tools: Read`);
const found = (site, ...args) =>
  site.run(['lint', '--format', 'json', ...args]).json.findings.map(({ path, rule }) => `${path} ${rule}`);

describe('output', () => {
  const site = project({ [AGENT]: faulty(), 'a b.md': '# A\n' });

  test('text shows the line, what happens and the fix', () => {
    expect(site.run(['lint'])).toMatchObject({
      status: 1,
      stdout: `error[agent-tools-key] ${AGENT}:5:1
  5 | allowed-tools: Read
  Agents ignore \`allowed-tools\`, so this one gets every tool, Write and Bash included.
  help: rename the key to \`tools\` (fixable with --fix)

1 error, 0 warnings in 2 files. 1 fixable with --fix.
Claude is not led to 1 of them; --verbose checks those in full.
`,
    });
  });

  test('JSON keeps the contract', () => {
    const finding = {
      rule: 'agent-tools-key',
      severity: 'error',
      path: AGENT,
      line: 5,
      column: 1,
      message: expect.any(String),
      help: expect.any(String),
    };
    expect(site.run(['lint', '--format', 'json']).json).toMatchObject({
      version: 1,
      files: 2,
      findings: [finding],
    });
  });

  test('GitHub annotations escape what would end a command', () => {
    const { stdout } = project({ '.claude/agents/a,b%.md': faulty() }).run(['lint', '--format', 'github']);
    expect(stdout).toMatch(
      /^::error file=\.claude\/agents\/a%2Cb%25\.md,line=5,col=1,title=agent-tools-key::Agents .*%0Ahelp: /m,
    );
  });

  test('a terminal escape in a file is shown, not obeyed', () => {
    const { stdout } = project({ [AGENT]: faulty().replace('Read', 'Read \x1b[2J') }).run(['lint']);
    expect(stdout).toContain('[2J');
    expect(stdout).not.toContain('\x1b');
  });

  test('colour is for those who ask', () => {
    expect(site.run(['lint', '--color', AGENT]).stdout).toContain('\x1b[31m');
    expect(site.run(['lint', '--color', 'never']).stdout).not.toContain('\x1b');
  });
});

describe('severity', () => {
  const withLevel = (level) =>
    project({ [AGENT]: faulty(), 'fingerpost.toml': `[severity]\nagent-tools-key = "${level}"` });

  test('a warning fails only --strict, and --quiet hides it', () => {
    const site = withLevel('warn');
    expect([site.run(['lint']).status, site.run(['lint', '--strict']).status]).toEqual([0, 1]);
    expect(site.run(['lint', '--quiet']).stdout).toBe('');
  });

  test('info shows only with --verbose, and off never', () => {
    expect(found(withLevel('info'))).toEqual([]);
    expect(found(withLevel('info'), '--verbose')).toContain(`${AGENT} agent-tools-key`);
    expect(found(withLevel('off'), '--verbose')).not.toContain(`${AGENT} agent-tools-key`);
  });

  test('a misspelt rule id gets a remark', () => {
    expect(project({ 'fingerpost.toml': '[severity]\nagent-tool-key = "off"' }).run(['lint'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Did you mean `agent-tools-key`?'),
    });
  });
});

describe('paths', () => {
  const site = project({
    [AGENT]: faulty(),
    'docs/a.md': '# A\n',
    'other/fingerpost.toml': '',
    [`other/${AGENT}`]: faulty(),
  });
  site.git('init');

  test('are relative to the working folder, and printed relative to the root', () => {
    const { json } = site.run(['lint', 'agents', '--format', 'json'], { cwd: join(site.root, '.claude') });
    expect(json).toMatchObject({ files: 1, findings: [{ path: AGENT }] });
  });

  test('may lie in another project', () => {
    expect(found(site, 'other')).toEqual([`${AGENT} agent-tools-key`]);
    expect(found(project(), join(site.root, AGENT))).toEqual([`${AGENT} agent-tools-key`]);
  });

  test.each([[[]], [['reviewer.md']]])(
    '%j is known for an agent from inside its folder, with no git root',
    (paths) => {
      const { root, run } = project({ [AGENT]: faulty(), 'other.md': '[a](missing.md)' });
      const { findings } = run(['lint', '--json', ...paths], { cwd: join(root, '.claude/agents') }).json;
      expect(findings).toMatchObject([{ path: AGENT, rule: 'agent-tools-key' }]);
    },
  );

  test('must exist', () => {
    expect(site.run(['lint', 'nowhere.md'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^fingerpost: nowhere\.md does not exist.*\n$/),
    });
  });
});

describe('--fix', () => {
  const asWindows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;

  test('keeps comments, line ends, the byte-order mark and the mode, and a second run changes nothing', () => {
    const site = project({ [AGENT]: asWindows(faulty()) }, { executable: [AGENT] });
    expect(site.run(['lint', '--fix'])).toMatchObject({ status: 0, stderr: 'Fixed 1 file.\n' });
    expect(site.read(AGENT)).toBe(asWindows(faulty().replace('allowed-tools', 'tools')));
    expect(statSync(join(site.root, AGENT)).mode & 0o777).toBe(0o755);
    expect(site.run(['lint', '--fix']).stderr).toBe('Fixed 0 files.\n');
  });

  test('--dry-run shows a diff and writes nothing', () => {
    const site = project({ [AGENT]: faulty() });
    expect(site.run(['lint', '--fix', '--dry-run']).stdout).toContain('-allowed-tools: Read\n+tools: Read\n');
    expect(site.read(AGENT)).toBe(faulty());
  });

  test('makes a hook script executable', () => {
    const hooks = { Stop: [{ hooks: [{ type: 'command', command: '"$CLAUDE_PROJECT_DIR"/stop.sh' }] }] };
    const site = project({ '.claude/settings.json': JSON.stringify({ hooks }), 'stop.sh': '#!/bin/sh\n' });
    expect(site.run(['lint', '--fix']).status).toBe(0);
    expect(statSync(join(site.root, 'stop.sh')).mode & 0o777).toBe(0o755);
  });
});

test('a suppression may name its rule in snake case, as the configuration may', () => {
  const text = faulty().replace('# why', '# fingerpost-disable-next-line agent_tools_key');
  expect(found(project({ [AGENT]: text }))).toEqual([]);
});

describe('--changed', () => {
  test('takes edited, new and branch files, and leaves the rest', () => {
    const site = project({ '.claude/agents/old.md': faulty('old') });
    site.git('init', '-b', 'main');
    expect(found(site, '--changed')).toHaveLength(1);
    const commit = () => [site.git('add', '.'), site.git('commit', '-m', 'x')];
    commit();
    site.git('switch', '-c', 'topic');
    site.write({ '.claude/agents/branch.md': faulty('branch') });
    commit();
    site.write({ '.claude/agents/né w.md': faulty('new') });
    expect(found(site, '--changed')).toEqual(['.claude/agents/né w.md agent-tools-key']);
    expect(found(site, '--changed', 'main')).toEqual([
      '.claude/agents/branch.md agent-tools-key',
      '.claude/agents/né w.md agent-tools-key',
    ]);
    expect(site.run(['lint', '--changed', 'nothing'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('nothing'),
    });
  });

  test.each(['clean', 'process'])("runs neither the repository's %s filter nor its hooks", (filter) => {
    const site = project({ [AGENT]: 'old', 'same.md': 'same', '.gitattributes': '*.md filter=a=b\n' });
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'x']]) site.git(...args);
    site.git('config', `filter.a=b.${filter}`, 'touch ran');
    site.git('config', 'filter.a=b.required', 'true');
    const hook = '.git/hooks/post-index-change';
    writeFiles(site.root, { [AGENT]: faulty(), [hook]: '#!/bin/sh\ntouch ran\n' }, [hook]);
    utimesSync(join(site.root, 'same.md'), 1, 1);
    expect(found(site, '--changed')).toEqual([`${AGENT} agent-tools-key`]);
    expect(existsSync(join(site.root, 'ran'))).toBe(false);
  });
});

describe('a baseline', () => {
  test('excuses old findings after their lines move, and no new one', () => {
    const site = project({ [AGENT]: faulty() });
    expect(site.run(['lint', '--update-baseline']).stdout).toContain('1 finding');
    site.write({
      [AGENT]: faulty().replace('# why', '# why\n# more'),
      '.claude/agents/new.md': faulty('new'),
    });
    expect(found(site)).toEqual(['.claude/agents/new.md agent-tools-key']);
    expect(found(site, '--no-baseline')).toHaveLength(2);
    expect(site.run(['lint', '--update-baseline', '.claude/agents/new.md']).stdout).toContain('2 findings');
  });

  test('of format 1 holds although a message is reworded', () => {
    const findings = [
      { path: AGENT, rule: 'agent-tools-key', message: 'Older words.', excerpt: 'allowed-tools: Read' },
    ];
    expect(
      found(
        project({ [AGENT]: faulty(), 'b.json': JSON.stringify({ version: 1, findings }) }),
        '--baseline',
        'b.json',
      ),
    ).toEqual([]);
  });

  test.each([
    ['{"version": 1,', 'not valid JSON'],
    ['{"version": 2}', 'Update fingerpost'],
    ['{"name": "package"}', 'not a lint baseline'],
  ])('that holds %s is refused and kept', (text, cause) => {
    const site = project({ 'b.json': text });
    expect(site.run(['lint', '--baseline', 'b.json', '--update-baseline'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
    expect(site.read('b.json')).toBe(text);
  });
});
