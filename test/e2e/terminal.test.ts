// What the other interactive tests rest on.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project';
import { inTurn, startModel, toolUse } from './support/model';
import { openTerminal } from './support/terminal';

test('a permission prompt fails a wait for anything else, and can be answered', async () => {
  const site = project();
  const model = await startModel(inTurn(toolUse('Bash', { command: 'touch made' })));
  const terminal = await openTerminal(site, { model });
  await terminal.type('make a file');
  await expect(terminal.waitFor('● done')).rejects.toThrow(/asks for permission[^]*touch made/);
  await terminal.approve();
  await terminal.waitFor('● done');
  expect(existsSync(join(site.root, 'made'))).toBe(true);
});
