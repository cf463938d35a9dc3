import { expect, test } from 'vitest';
import { setUp, skill } from '../session/support';
import { ask } from './support/client';
import { inTurn, startModel, textOf, toolUse } from './support/model';

test('reads the transcripts that the real client writes', async () => {
  const made = setUp({
    '.claude/skills/deploy/SKILL.md': skill('Deploy it', 'name: ship'),
    '.claude/skills/nested/SKILL.md': skill('Used by the agent'),
    '.claude/skills/idle/SKILL.md': skill('Never used'),
    '.claude/agents/reviewer.md': skill('Review it', 'name: reviewer'),
  });
  const main = inTurn(
    toolUse('Skill', { skill: 'ship' }),
    toolUse('Skill', { skill: 'unknown' }),
    toolUse('Agent', {
      subagent_type: 'reviewer',
      description: 'Review',
      prompt: 'THE BRIEF',
      run_in_background: false,
    }),
  );
  const agent = inTurn(toolUse('Skill', { skill: 'nested' }));
  const model = await startModel((request) =>
    (textOf(request.messages[0].content).includes('THE BRIEF') ? agent : main)(request),
  );
  await ask('put it live and check it', made, { model, args: ['--allowedTools', 'Skill'] });
  const quiet = await startModel();
  await ask('/ship now', made, { model: quiet, args: ['--continue'] });
  await ask('and again', made, { model: quiet, args: ['--continue', '--fork-session'] });

  expect(made.run(['usage', '--format', 'json']).json).toMatchObject({
    entries: [
      { id: 'deploy', chosen: 1, typed: 1 },
      { id: 'reviewer', uses: 1 },
      { id: 'nested', uses: 1 },
      { id: 'idle', uses: 0 },
    ],
    others: [],
  });
  expect(made.run(['usage', '--suggest-tests', '--format', 'json']).json.tests).toEqual([
    { skill: 'deploy', should_activate: ['put it live and check it'] },
    { agent: 'reviewer', should_activate: ['put it live and check it'] },
  ]);
});
