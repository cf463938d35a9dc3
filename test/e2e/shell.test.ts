import { expect, test } from 'vitest';
import { markdown, project, REPOSITORY } from '../support/project';
import { ask } from './support/client';
import { inTurn, seenIn, startModel, text, toolResults, toolUse } from './support/model';
import { openTerminal } from './support/terminal';

const SKILL = 'skills/labels/SKILL.md';
const TEXT = markdown(
  'description: Prints crate labels. Use when asked for labels.',
  'See [sizes](sizes.md).',
);
const plugin = (files = {}) => project({ '.claude-plugin/plugin.json': '{"name":"kit"}', ...files });
const bash = (command) => toolUse('Bash', { command });
const HEREDOC = `mkdir -p skills/labels && cat > ${SKILL} <<'EOF'\n${TEXT}EOF`;
const ARGS = ['--plugin-dir', REPOSITORY, '--allowedTools', 'Bash'];
const timesTold = (model) => seenIn(model.requests.at(-1)).split('your shell commands introduced').length - 1;

test('in a terminal, Claude hears of a fault in a heredoc once, and the user sees no error', async () => {
  const model = await startModel((request) => {
    if (toolResults(request).length === 0) return [bash(HEREDOC)];
    if (seenIn(request).includes('And again')) return [text('Second turn over')];
    return [text(seenIn(request).includes('sizes.md`') ? 'Heard of it' : 'Written')];
  });
  const terminal = await openTerminal(plugin(), { model, args: ARGS });
  await terminal.type('Write the skill');
  await terminal.waitFor('Heard of it');
  await terminal.type('And again');
  expect(await terminal.waitFor('Second turn over')).not.toMatch(/hook error/i);
  expect(timesTold(model)).toBe(1);
  expect(model.requests).toHaveLength(4);
});

test('a link that a move broke reaches the model', async () => {
  const site = plugin({ [SKILL]: TEXT, 'skills/labels/sizes.md': '# Sizes\n' });
  const model = await startModel(inTurn(bash('mv skills/labels/sizes.md skills/labels/old.md')));
  await ask('go', site, { model, args: ARGS });
  expect(seenIn(model.requests.at(-1))).toMatch(/introduced:\n- skills\/labels\/SKILL\.md:5 .*sizes\.md/);
  expect(model.requests).toHaveLength(3);
});

test("so does a subagent's fault", async () => {
  const call = toolUse('Agent', { description: 'Write', prompt: 'Be the helper', run_in_background: false });
  const model = await startModel((request) => {
    const isHelper = seenIn({ messages: request.messages.slice(0, 1) }).includes('Be the helper');
    return inTurn(isHelper ? bash(HEREDOC) : call)(request);
  });
  await ask('go', plugin(), { model, args: ARGS });
  expect(timesTold(model)).toBe(1);
});
