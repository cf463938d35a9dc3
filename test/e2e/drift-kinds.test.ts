import { expect, test } from 'vitest';
import { DESCRIPTION, DRIFTED, REPORT } from '../support/drift';
import { markdown, project } from '../support/project';
import { runLive } from './support/client';
import { startModel, text, textOf, toolUse } from './support/model';

test("a skill's body reaches the model as text, with nothing run or attached and no description", async () => {
  const site = project({
    'notes.txt': 'PRIVATE-NOTES',
    '.claude/skills/sql/SKILL.md': markdown(
      `description: ${DESCRIPTION}`,
      'Read @notes.txt and !`cat notes.txt`.',
    ),
  });
  const isAnalyst = (request) => textOf(request.system).includes('Make three lists');
  const model = await startModel((request) => [
    isAnalyst(request) ? toolUse('StructuredOutput', DRIFTED) : text(REPORT),
  ]);
  const { stdout } = await runLive(['drift', 'run', '--kind', 'skill,command'], site, { model });
  expect(stdout).toContain('1 skill judged');
  const asked = JSON.stringify(model.requests[0]);
  expect(asked).toContain('Read @notes.txt and !`cat notes.txt`.');
  for (const hidden of [DESCRIPTION, 'PRIVATE-NOTES']) expect(asked).not.toContain(hidden);
  expect(site.run(['drift', 'report', '--kind', 'skill']).stdout).toContain('SIGNIFICANT_DRIFT skill/sql');
});
