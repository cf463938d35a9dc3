import { execSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { answer as onSave } from '../../src/hooks/save';
import { answer } from '../../src/hooks/shell/answer';
import { markdown, project, writeFiles } from '../support/project';

const SKILL = '.claude/skills/crates/SKILL.md';
const skill = (body) => markdown('description: Packs fruit into crates. Use when asked to pack.', body);
const BROKEN = skill('See [the sizes](sizes.md).');
const heredoc = (path, text = BROKEN) => `mkdir -p ${dirname(path)} && cat > ${path} <<'EOF'\n${text}EOF`;
const GIT = 'git -c user.name=Test -c user.email=test@example.com';

afterEach(() => vi.unstubAllEnvs());

/** A session that writes its transcript as the client does. `stop` gives the `path rule` of each fault told. */
function session(files = {}, prepare = (site) => site) {
  const site = project(files);
  vi.stubEnv('HOME', site.home);
  prepare(site);
  const transcript = join(site.home, 'session.jsonl');
  const place = { root: site.root, sessionFolder: site.root };
  const event = { session_id: randomUUID(), transcript_path: transcript, cwd: site.root };

  async function call(name, input, work, file = transcript) {
    const id = randomUUID();
    const row = (block) => {
      const message = { content: [block] };
      appendFileSync(file, `${JSON.stringify({ message, cwd: site.root, timestamp: new Date() })}\n`);
    };
    mkdirSync(dirname(file), { recursive: true });
    await sleep(40);
    row({ type: 'tool_use', id, name, input });
    work();
    row({ type: 'tool_result', tool_use_id: id });
    await sleep(40);
  }
  const end = (more = {}) => answer({ ...event, hook_event_name: 'Stop', ...more }, place);
  appendFileSync(transcript, '');
  return {
    site,
    transcript,
    end,
    started: answer({ ...event, hook_event_name: 'SessionStart' }, place),
    shell: (command, file) =>
      call(
        'Bash',
        { command },
        () => execSync(command, { cwd: site.root, env: site.env, stdio: 'pipe' }),
        file,
      ),
    async write(path, content) {
      const tool_input = { file_path: join(site.root, path), content };
      await call('Write', tool_input, () => site.write({ [path]: content }));
      const save = {
        hook_event_name: 'PostToolUse',
        tool_name: 'Write',
        tool_response: { originalFile: null },
      };
      return onSave({ ...event, ...save, tool_input }, place);
    },
    stop(more) {
      const text = end(more)?.hookSpecificOutput.additionalContext ?? '';
      return [...text.matchAll(/^- (.+?):\d+ \w+\[([\w-]+)/gm)].map(([, path, rule]) => `${path} ${rule}`);
    },
  };
}

const link = (path) => [`${path} unresolved-link-path`];

describe('a fault that a command wrote', () => {
  test.each([SKILL, 'CLAUDE.md', `packages/a/${SKILL}`, '.claude/rules/a.md'])(
    'in %s is told once',
    async (path) => {
      const { shell, stop } = session({ 'packages/a/index.js': '' });
      await shell(heredoc(path));
      expect(stop()).toEqual(link(path));
      expect(stop({ stop_hook_active: true })).toEqual([]);
      await shell(`echo More. >> ${path}`);
      expect(stop()).toEqual([]);
    },
  );

  test('is found when a script wrote it, in settings, and in a plugin', async () => {
    const script = `${heredoc('.claude/settings.json', '{"hooks": \n')}\n${heredoc('kit/skills/crates/SKILL.md')}\n`;
    const { shell, stop } = session({
      'make.sh': script,
      'kit/.claude-plugin/plugin.json': '{"name":"kit"}',
    });
    await shell('sh make.sh');
    expect(
      stop()
        .map((line) => line.split(' ')[0])
        .sort(),
    ).toEqual(['.claude/settings.json', 'kit/skills/crates/SKILL.md']);
  });

  test("is found in the user's own folder", async () => {
    const { shell, stop, site } = session({}, ({ home }) =>
      writeFiles(home, { '.claude/CLAUDE.md': 'Be brief.\n' }),
    );
    await shell(heredoc(`~/${SKILL}`));
    expect(stop()).toEqual(link(join(site.home, SKILL)));
  });

  test('is found by its name where the project is too large to search', async () => {
    const many = Array.from({ length: 600 }, (_, index) => [`p${index}/src/index.js`, '']);
    const { shell, stop } = session(Object.fromEntries(many));
    await shell(`cd p99/src && ${heredoc(SKILL)}`);
    expect(stop()).toEqual(link(`p99/src/${SKILL}`));
  });

  test('is found when a subagent wrote it, or the session keeps no transcript', async () => {
    const { shell, stop, transcript } = session();
    const subagents = transcript.replace('.jsonl', '/subagents');
    await shell(heredoc(SKILL), join(subagents, 'agent-a.jsonl'));
    expect(stop()).toEqual(link(SKILL));
    await shell(heredoc('CLAUDE.md'));
    for (const path of [transcript, subagents]) rmSync(path, { recursive: true });
    expect(stop()).toEqual(link('CLAUDE.md'));
  });

  test('keeps Claude twice at most, and the rest waits for the next turn', async () => {
    const { shell, stop } = session();
    const told = [];
    for (const round of [0, 1, 2]) {
      await shell(heredoc(`.claude/rules/${round}.md`));
      told.push(stop({ stop_hook_active: round > 0 }).length);
    }
    expect(told).toEqual([1, 1, 0]);
    expect(stop()).toEqual(link('.claude/rules/2.md'));
  });

  test('reaches an old client as a block', async () => {
    const { shell, end } = session();
    vi.stubEnv('AI_AGENT', 'claude-code_2-1-150_harness');
    await shell(heredoc(SKILL));
    expect(end()).toEqual({ decision: 'block', reason: expect.stringContaining('sizes.md') });
  });
});

describe('a move or a deletion', () => {
  const hooks = {
    Stop: [{ hooks: [{ type: 'command', command: 'sh "$CLAUDE_PROJECT_DIR"/tools/end.sh' }] }],
  };
  const FILES = {
    [SKILL]: skill('See [sizes](sizes.md) and [the guide](../../../docs/the%20guide.md#top).'),
    '.claude/skills/crates/sizes.md': '# Sizes\n',
    '.claude/settings.json': JSON.stringify({ hooks }),
    'CLAUDE.md': 'Follow @docs/style.md and [this](docs/never-was.md).\n',
    'docs/the guide.md': '# Top\n',
    'docs/style.md': '# Style\n',
    'docs/other.md': '# Other\n',
    'tools/end.sh': '',
  };

  test.each([
    ['mv .claude/skills/crates/sizes.md docs/', [SKILL]],
    ['rm docs/the*', [SKILL]],
    ['mv docs manual', [SKILL, 'CLAUDE.md']],
    [`node -e "fs.rmSync('tools', { recursive: true })"`, ['.claude/settings.json']],
    ['rm docs/other.md', []],
    ['mv .claude/skills/crates .claude/skills/boxes', []],
    [`mv ${SKILL} .claude/skills/crates/skill.md`, ['.claude/skills/crates/skill.md']],
  ])('%s', async (command, paths) => {
    const { shell, stop } = session(FILES);
    await shell(command);
    expect([...new Set(stop().map((line) => line.split(' ')[0]))].sort()).toEqual(paths);
  });

  test('of a file that Claude saved in an earlier turn', async () => {
    const { shell, write, stop } = session();
    await write('.claude/skills/crates/sizes.md', '# Sizes\n');
    await write(SKILL, BROKEN);
    expect(stop()).toEqual([]);
    await shell('rm .claude/skills/crates/sizes.md');
    expect(stop()).toEqual(link(SKILL));
  });

  test('is followed beyond where a large project is searched', async () => {
    const many = Array.from({ length: 600 }, (_, index) => [`p${index}/src/a.md`, '']);
    const { shell, stop } = session({
      ...Object.fromEntries(many),
      'CLAUDE.md': 'See [it](p99/src/a.md).\n',
    });
    await shell('rm p99/src/a.md');
    expect(stop()).toEqual(link('CLAUDE.md'));
  });

  test('a draft is judged when it is moved into place, but a renamed skill keeps its old faults', async () => {
    const { shell, stop } = session({
      [SKILL]: BROKEN,
      'drafts/notes.txt': skill('See [it](gone.md).').replace(
        'Packs fruit into crates. Use when asked to pack',
        'Books lorries',
      ),
    });
    await shell('mv .claude/skills/crates .claude/skills/boxes');
    expect(stop()).toEqual([]);
    await shell('mv drafts/notes.txt drafts/SKILL.md && mv drafts .claude/skills/lorries');
    expect(stop()).toEqual(link('.claude/skills/lorries/SKILL.md'));
  });
});

describe("what is not Claude's doing", () => {
  test("old faults, plain documents and the user's own edits", async () => {
    const { shell, stop, site } = session({ [SKILL]: BROKEN, 'CLAUDE.md': 'See [it](a.md).\n', 'a.md': '' });
    await shell(`echo More. >> ${SKILL}; ${heredoc('docs/plain.md')}`);
    site.write({ '.claude/rules/mine.md': BROKEN });
    rmSync(join(site.root, 'a.md'));
    await shell('touch notes.txt');
    expect(stop()).toEqual([]);
  });

  test('a fault that was told on save', async () => {
    const { shell, write, stop } = session();
    expect((await write(SKILL, BROKEN)).hookSpecificOutput.additionalContext).toContain('sizes.md');
    await shell(`echo More. >> ${SKILL}`);
    expect(stop()).toEqual([]);
  });

  function withBranch(site) {
    site.git('init', '-b', 'main');
    site.git('add', '.');
    site.git('commit', '-m', 'First');
    site.git('checkout', '-b', 'theirs');
    site.write({ [SKILL]: BROKEN });
    site.git('rm', 'a.md');
    site.git('add', '.');
    site.git('commit', '-m', 'Second');
    site.git('checkout', 'main');
  }
  const FILES = { 'CLAUDE.md': 'See [it](a.md).\n', 'a.md': '# A\n', 'sync.sh': 'git merge theirs' };

  test.each([
    [['git checkout theirs', 'ls'], []],
    [[`${GIT} pull . theirs && cat ${SKILL}`], []],
    [['git checkout theirs -- .claude'], []],
    [['sh sync.sh'], []],
    [['git merge theirs', `echo More. >> ${SKILL}`], []],
    [[`git merge theirs && ${heredoc('.claude/rules/a.md')}`], link('.claude/rules/a.md')],
    [[heredoc('.claude/rules/a.md'), `git add . && ${GIT} commit -m Mine`], link('.claude/rules/a.md')],
    [['echo "See [b](b.md)." >> CLAUDE.md', `${GIT} stash && git stash pop`], link('CLAUDE.md')],
    [['git checkout -b mine && git rm a.md'], link('CLAUDE.md')],
  ])('%j', async (commands, told) => {
    const { shell, stop } = session(FILES, withBranch);
    for (const command of commands) await shell(command);
    expect(stop()).toEqual(told);
  });
});

test.each([
  [{ '.claude/fingerpost.local.md': markdown('on_save: advise') }, link(SKILL)],
  [{ '.claude/fingerpost.local.md': markdown('on_save: off') }, []],
  [{ '.claude/fingerpost.local.md': markdown('enabled: false') }, []],
  [{ 'fingerpost.toml': 'exclude = [".claude/skills"]' }, []],
])('honours %j', async (files, told) => {
  const { shell, stop } = session(files);
  await shell(heredoc(SKILL));
  expect(stop()).toEqual(told);
});

test('a broken configuration is reported to the user once', async () => {
  const { shell, end, started } = session({ 'fingerpost.toml': 'exclude = [' });
  expect(started.systemMessage).toContain('fingerpost.toml');
  await shell(heredoc(SKILL));
  expect(end()).toBeUndefined();
});
