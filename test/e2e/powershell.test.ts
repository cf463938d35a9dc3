// The client's PowerShell tool as the only shell. A script stands in for `pwsh`, so its parsing is not tested.
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { fleet } from '../support/drift';
import { REPOSITORY, writeFiles } from '../support/project';
import { ask, clientEnv } from './support/client';
import { resultsIn, session, subagent } from './support/drift';
import { inTurn, seenIn, startModel, toolUse } from './support/model';

/** Runs the command that ends the first line of the client's script, without the plugin's `bin/` on the PATH. */
const pwsh = (path) => `#!/bin/bash
script=\${@: -1}
[ "\${@: -2:1}" = -Command ] || exit 0
line=\${script%%$'\\n'*}
PATH='${path}' exec sh -c "\${line##*\\}; }"
`;

/** The way to start fingerpost that the command's text gives. */
const programIn = (request) => /In PowerShell, write `(.*?)`/.exec(seenIn(request))[1];

async function type(prompt, site, script) {
  const { PATH } = clientEnv(site.home);
  writeFiles(site.home, { 'bin/pwsh': pwsh(PATH) }, ['bin/pwsh']);
  const model = await startModel(script);
  const { events } = await ask(prompt, site, {
    model,
    env: { CLAUDE_CODE_USE_POWERSHELL_TOOL: '1', PATH: join(site.home, 'bin') + delimiter + PATH },
    args: ['--plugin-dir', REPOSITORY, '--permission-mode', 'default', '--disallowedTools', 'Bash'],
  });
  expect(events.at(-1).permission_denials).toEqual([]);
  return seenIn(model.requests.at(-1));
}

test('/drift reaches its report', async () => {
  const site = fleet('drifted');
  await type(
    '/drift',
    site,
    (request) => subagent(request) ?? session(request, { shell: 'PowerShell', program: programIn(request) }),
  );
  expect(resultsIn(site)).toEqual({ drifted: 'SIGNIFICANT_DRIFT' });
});

test.each([
  ['/audit', "audit --session --min-grade F --format markdown -- '.claude'", /# project.*: grade [A-F]/],
  ['/fingerpost:writing-skills', "match --kind 'skill,agent' 'review migrations'", /agents\/a\.md/],
])('%s can run its command', async (prompt, words, output) => {
  const script = (request) =>
    inTurn(toolUse('PowerShell', { command: `${programIn(request)} ${words}` }))(request);
  expect(await type(prompt, fleet('a'), script)).toMatch(output);
});
