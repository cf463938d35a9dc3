import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import * as userSetup from '../../src/claude/settings/user-setup';
import { SET_UPS } from '../support/set-ups';
import { enter, reasonsIn } from './support';

const managedFolder = vi.spyOn(userSetup, 'managedFolder').mockReturnValue('');

test.each(SET_UPS)('$about', (setUp) => {
  const { ask, etc } = enter(setUp);
  managedFolder.mockReturnValue(join(etc, 'claude-code'));
  const answer = ask(setUp.name);
  if (setUp.reason === undefined) return expect(answer).toMatchObject({ verdict: 'ok', causes: [] });
  expect([answer.verdict, reasonsIn(answer)]).toEqual(['blocked', expect.arrayContaining([setUp.reason])]);
  for (const cause of answer.causes)
    expect(cause).toMatchObject({
      message: expect.any(String),
      help: expect.any(String),
      path: expect.any(String),
    });
  // The health check finds every fault that a name does.
  const faults = answer.subjects.filter(({ kind, state }) => kind !== 'settings' && state !== 'off');
  expect(reasonsIn(ask())).toEqual(expect.arrayContaining(faults.flatMap(reasonsIn)));
});
