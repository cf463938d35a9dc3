import { expect, test } from 'vitest';
import { fleet } from '../support/drift';
import { REPOSITORY } from '../support/project';
import { inTurn, seenIn, startModel, toolUse } from './support/model';
import { openTerminal } from './support/terminal';

const bash = (command) => toolUse('Bash', { command });

async function request(calls, settings = {}) {
  const model = await startModel(inTurn(...calls));
  const args = ['--plugin-dir', REPOSITORY, '--settings', JSON.stringify(settings)];
  const terminal = await openTerminal(fleet('a'), { model, args });
  await terminal.type('how are my agents?');
  return { model, terminal };
}

test('asked in plain words, Claude takes our read-only steps with no prompt, and no other', async () => {
  const { model, terminal } = await request([
    bash('fingerpost drift report --format markdown'),
    toolUse('mcp__plugin_fingerpost_fingerpost__match', { query: 'migrations' }),
    bash('fingerpost lint && touch made'),
  ]);
  expect(await terminal.approve()).toContain('touch made');
  expect(seenIn(model.requests.at(-1))).toMatch(/\.claude\/agents\/a\.md/);
});

test.each([
  ['Bash(fingerpost *)', bash('fingerpost lint')],
  ['mcp__plugin_fingerpost_fingerpost', toolUse('mcp__plugin_fingerpost_fingerpost__lint', {})],
])("the user's own rule to ask for %s still asks", async (rule, call) => {
  const { terminal } = await request([call], { permissions: { ask: [rule] } });
  expect(await terminal.approve()).toMatch(/lint/i);
});
