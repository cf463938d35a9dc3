import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { options } from '../recall/support';
import { setUp, skill, skills } from '../session/support';
import { REPOSITORY } from '../support/project';
import { seenIn, startModel, text } from './support/model';
import { openTerminal } from './support/terminal';

test("the command that /fingerpost:setup gives shows our line below the user's", async () => {
  const made = setUp({
    ...skills('.claude/skills', 30),
    'docs/migrations.md': skill('Rolling back database migrations'),
  });
  const [, template] = /```sh\n([^]*?)```/.exec(readFileSync(join(REPOSITORY, 'commands/setup.md'), 'utf8'));
  const command = template
    .replace('${CLAUDE_PLUGIN_DATA}', join(made.userFolder, 'plugins/data/fingerpost-inline'))
    .replace('THEIRS', 'echo my own line');
  made.writeUser(
    options(
      { recall_docs: 'lexical' },
      { model: 'claude-sonnet-4-5', statusLine: { type: 'command', command } },
    ),
  );
  const model = await startModel(() => [text('done')]);
  const terminal = await openTerminal(made, { model, args: ['--plugin-dir', REPOSITORY] });
  await terminal.type('roll back the database migration');
  const screen = await terminal.waitFor(/dropped · recalled/);

  const bare = seenIn(model.requests.findLast((request) => seenIn(request).includes('- s000'))).match(
    /^- (s\d+|fingerpost:\S*[^\s:])$/gm,
  );
  expect(screen).toMatch(
    new RegExp(`my own line.*\\n\\s*fingerpost · ${bare.length} descriptions dropped · recalled 1 in`),
  );
});
