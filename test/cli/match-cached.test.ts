import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { markdown, project } from '../support/project';

const { spawn } = project({
  'skills/notes/SKILL.md': markdown('description: Drafts release notes.'),
  'skills/hidden/SKILL.md': markdown('description: Ships a build.\ndisable-model-invocation: true'),
});

function match(...args) {
  const { status, stdout, stderr } = spawn(['match', ...args]);
  return { status, stdout, stderr };
}

test('the short way from the cache prints what the whole command does', async () => {
  // Files that have only just been written are not taken on trust.
  await setTimeout(100);
  match('notes');
  for (const args of [
    ['notes'],
    ['-n', '1', '--explain', '--json', 'notes'],
    ['build'],
    ['zebra'],
    ['-n', '0', 'notes'],
  ])
    expect(match(...args)).toEqual(match('--no-cache', ...args));
});
