import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { BIN, REPOSITORY } from '../support/project';
import { CROWDED, hooks, layOut, MARK, SET_UPS, skill } from '../support/set-ups';
import { ask, CLAUDE, clientEnv, runLive } from './support/client';
import { inTurn, seenIn, startModel, toolResults, toolUse } from './support/model';
import { openTerminal } from './support/terminal';

/** Lays a folder over /etc for one process, so that the machine's own policy is neither read nor touched. */
const withEtc = (etc) => [
  'unshare',
  '-rm',
  'sh',
  '-c',
  'mount -t overlay none -o "lowerdir=$0:/etc" /etc && exec "$@"',
  etc,
];
const [unshare, ...probe] = withEtc(REPOSITORY);
const canManage = spawnSync(unshare, [...probe, 'true']).status === 0;

const isManaged = ({ files }) => Object.keys(files).some((path) => path.startsWith('/'));

test.for(SET_UPS)('the client agrees on $about', async (setUp, { skip }) => {
  skip(isManaged(setUp) && !canManage);
  const { name, reason, env } = setUp;
  const { home, cwd, etc } = layOut(setUp);
  // A use would win the skill its room in the next listing.
  const model = await startModel(reason === 'budget' ? inTurn() : inTurn(toolUse('Skill', { skill: name })));
  const run = (...command) => {
    const [file, ...args] = [...(existsSync(etc) ? withEtc(etc) : []), ...command];
    return execa(file, args, {
      cwd,
      input: '',
      reject: false,
      extendEnv: false,
      env: { ...clientEnv(home, model), ...env },
    });
  };
  const { stdout } = await run(CLAUDE, '-p', 'go', '--output-format', 'stream-json', '--verbose');
  const isRefused = /blocked by permission rules/.test(JSON.stringify(toolResults(model.requests.at(-1))));
  const isStarted = stdout.includes('"mcp_servers":[{"name":"scales"');
  expect(isStarted || (JSON.stringify(model.requests[0]).includes(MARK) && !isRefused)).toBe(
    reason === undefined,
  );

  const { verdict, subjects } = JSON.parse((await run(process.execPath, BIN, 'why', name, '--json')).stdout);
  // The server's command is no server, so the transcript may well record a failure.
  if (!isStarted) expect(verdict).toBe(reason === undefined ? 'ok' : 'blocked');
  expect(subjects.filter(({ observed }) => observed && !observed.agrees && !observed.changedSince)).toEqual(
    [],
  );
});

test('the window of a model that only a flag named is taken from the transcript', async () => {
  const made = layOut({ files: CROWDED });
  await ask('go', made, { model: await startModel(), args: ['--model', 'claude-sonnet-4-5'] });
  expect(JSON.parse((await runLive(['why', 'labels', '--json'], made)).stdout)).toMatchObject({
    causes: [{ reason: 'budget' }],
    subjects: [{ observed: { saw: 'name-only', agrees: true, changedSince: false } }],
    session: { window: 200_000 },
  });
});

test("Bedrock's `sonnet` has a small window", async () => {
  const made = layOut({ files: { ...CROWDED, '.claude/settings.json': { model: 'sonnet' } } });
  const model = await startModel();
  const env = {
    CLAUDE_CODE_USE_BEDROCK: '1',
    CLAUDE_CODE_SKIP_BEDROCK_AUTH: '1',
    ANTHROPIC_BEDROCK_BASE_URL: model.url,
    AWS_REGION: 'us-east-1',
    AWS_EC2_METADATA_DISABLED: 'true',
    CLAUDE_CODE_MAX_RETRIES: '0',
  };
  // The request fails, but the transcript has the listing by then.
  await ask('go', made, { model, env });
  expect(JSON.parse((await runLive(['why', 'labels', '--json'], made, { env })).stdout)).toMatchObject({
    subjects: [{ state: 'name-only', observed: { saw: 'name-only', agrees: true } }],
  });
});

test.each([
  [{ command: 'echo "jq is missing" >&2; exit 127' }, /exit code 127: "jq is missing"/],
  [{ command: 'cat .claude/answer', statusMessage: 'Greeting' }, /thrown away.*additionalContext/],
  [{ command: 'sleep 20', timeout: 1 }, /timed out/],
])('what became of the hook %j is quoted from the transcript', async (handler, cause) => {
  const made = layOut({
    files: { '.claude/settings.json': hooks(handler), '.claude/answer': { additionalContext: MARK } },
  });
  await ask('go', made, { model: await startModel() });
  expect(await runLive(['why', 'SessionStart'], made)).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(cause),
  });
});

test('in a terminal, /why and plain words each reach the cause with no permission prompt', async () => {
  const tool = 'mcp__plugin_fingerpost_fingerpost__why';
  const made = layOut({
    files: {
      '.claude/skills/labels/SKILL.md': skill(),
      '~/.claude/skills/labels/SKILL.md': skill('', 'Other.'),
    },
  });
  const model = await startModel(inTurn(toolUse(tool, { name: 'labels' })));
  const terminal = await openTerminal(made, { model, args: ['--plugin-dir', REPOSITORY] });
  await terminal.type("Why doesn't my labels skill trigger?");
  await terminal.waitFor(() => model.requests.some((request) => toolResults(request).length > 0));
  expect(seenIn(model.requests.at(-1))).toContain('Your personal skill has the same name and shadows it');

  await terminal.type(`/why labels --for "what's on this crate; $(date)"`);
  await terminal.waitFor(() => seenIn(model.requests.at(-1)).includes('fingerpost why:'));
  expect(seenIn(model.requests.at(-1))).toMatch(
    /✗ unshadowed[^]*Who competes for "what's on this crate; \$\(date\)"/,
  );
});

test('the tool is offered in full, so that no search has to come first', async () => {
  const model = await startModel();
  await ask('go', layOut({}), {
    model,
    args: ['--plugin-dir', REPOSITORY],
    env: { ENABLE_TOOL_SEARCH: 'true' },
  });
  const offered = model.requests[0].tools.filter((tool) => !tool.defer_loading).map(({ name }) => name);
  expect(offered.filter((name) => name.includes('fingerpost'))).toEqual([
    'mcp__plugin_fingerpost_fingerpost__why',
  ]);
});

test('a typed command whose inline command failed is quoted', async () => {
  const body = `${skill('allowed-tools: Bash(git *)')}!\`git show HEAD~10\`\n`;
  const made = layOut({ files: { '.claude/commands/labels.md': body } });
  await ask('/labels', made, { model: await startModel() });
  expect((await runLive(['why', 'labels'], made)).stdout).toMatch(/✗ runs .*ambiguous argument/);
});
