import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noteProgress } from '../../src/drift/progress';
import { statusLine } from '../../src/report/status-line';
import { setUp, skill } from '../session/support';
import { REPOSITORY } from '../support/project';
import { attached, options, sessionIn, shareCaches } from './support';

function site(settings = {}) {
  const made = setUp(
    { 'docs/migrations.md': skill('Rolling back database migrations') },
    options({ recall_docs: 'lexical' }, settings),
  );
  shareCaches(made);
  const session = sessionIn(made);
  const line = (input = JSON.stringify(session.event)) => made.run(['statusline'], { input });
  return { made, session, line };
}

test('gives what the client dropped, the last recall and a drift run', async () => {
  const { made, session, line } = site({ skillOverrides: { chosen: 'name-only' } });
  session.log(
    attached('skill_listing', {
      content: '- kept: Does it\n- lost\n- p:lost (p:alias)\n- chosen\n- back',
      isInitial: true,
    }),
    attached('skill_listing', { content: '- back: Does it', names: ['back'], isInitial: false }),
  );
  await session.ask('roll back the database migration');
  noteProgress(made.root, { done: 3, total: 5 });
  expect(line().stdout).toMatch(
    /^fingerpost · 2 descriptions dropped · recalled 1 in [\d.]+ m?s, ~\d+ tokens · drift 3\/5\n$/,
  );
  noteProgress(made.root, { done: 5, total: 5 });
  expect(line().stdout).not.toContain('drift');
});

test('forgets a run that was killed', () => {
  const { made, line } = site();
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime(Date.now() - 3_600_000);
  noteProgress(made.root, { done: 3, total: 5 });
  expect(line().stdout).toBe('fingerpost\n');
});

test("gives a model call's cost, and a fallback", () => {
  const recall = { count: 0, milliseconds: 2140, chars: 0, costUsd: 0.0012, fellBack: true };
  expect(statusLine({ dropped: 0, recall })).toBe('fingerpost · recalled 0 in 2.1 s, $0.0012, fell back');
});

test.each(['', '{', 'null', '{"session_id":"../x","transcript_path":".","cwd":7,"workspace":[]}'])(
  'does not fail on %j',
  (input) => expect(site().line(input)).toMatchObject({ status: 0, stdout: 'fingerpost\n', stderr: '' }),
);

test("/fingerpost:setup's command keeps the user's line, also once the plugin is gone", () => {
  const { made } = site();
  const data = join(made.home, 'plugin data');
  const env = { CLAUDE_PLUGIN_ROOT: REPOSITORY, CLAUDE_PLUGIN_DATA: data };
  made.run(['hook'], { input: '{"hook_event_name":"SessionStart"}', env });
  const [, template] = /```sh\n([^]*?)```/.exec(readFileSync(join(REPOSITORY, 'commands/setup.md'), 'utf8'));
  const command = template
    .replace('${CLAUDE_PLUGIN_DATA}', data)
    .replace('THEIRS', "cut -d'\"' -f4; exit 3 # mine");
  const shown = () =>
    execFileSync('sh', ['-c', command], {
      input: '{"model":"Opus"}',
      env: made.env,
      cwd: made.root,
      encoding: 'utf8',
    });
  expect(shown()).toBe('Opus\nfingerpost\n');
  rmSync(data, { recursive: true });
  expect(shown()).toBe('Opus\n');
});
