import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectFolderName } from '../../src/claude/settings/user-setup';
import { setUp, skill } from '../session/support';
import { options, sessionIn } from './support';

const NOTE = skill('Rolling back a database migration');
const ON = { recall_memory: 'lexical' };
const ask = (made) => sessionIn(made).ask('roll back the database migration');

function repository() {
  const made = setUp({ 'a.txt': '' }, { ...options(ON), 'notes/moved.md': NOTE });
  made.writeUser({ [`projects/${projectFolderName(made.root)}/memory/usual.md`]: NOTE });
  made.git('init');
  return { ...made, moved: { autoMemoryDirectory: join(made.userFolder, 'notes') } };
}

test("a worktree has the main checkout's notes", async () => {
  const made = repository();
  made.git('commit', '--allow-empty', '-m', 'Start');
  made.git('worktree', 'add', '../tree');
  expect((await ask({ ...made, root: join(made.root, '../tree') })).context).toContain('/memory/usual.md');
});

test("the user's settings move the notes, or turn them off", async () => {
  const made = repository();
  made.writeUser(options(ON, made.moved));
  expect((await ask(made)).names).toEqual([`${made.moved.autoMemoryDirectory}/moved.md`]);
  made.writeUser(options(ON, { autoMemoryDirectory: 'notes' }));
  expect((await ask(made)).context).toContain('/memory/usual.md');
  made.writeUser(options(ON, { autoMemoryEnabled: false }));
  expect((await ask(made)).names).toEqual([]);
});

test('settings that came with the repository name an outside folder only if it is trusted', async () => {
  const made = repository();
  made.write({ '.claude/settings.local.json': JSON.stringify(made.moved) });
  expect((await ask(made)).context).toContain('moved.md');
  made.git('add', '-f', '.claude');
  expect(await ask(made)).toMatchObject({ names: [], told: expect.stringContaining('until you trust it') });
  made.writeUser(options({ ...ON, recall_trusted_projects: [made.root] }));
  expect((await ask(made)).context).toContain('moved.md');
});
