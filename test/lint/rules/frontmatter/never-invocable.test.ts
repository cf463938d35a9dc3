import { expect, test } from 'vitest';
import { faultsIn, only, skill } from '../../../support/components';
import { markdown } from '../../../support/project';

test('both switches off leave nobody to invoke it', () => {
  expect(faultsIn(skill('disable-model-invocation: true\nuser-invocable: false'))).toMatchObject(
    only('never-invocable'),
  );
});

test.each(['disable-model-invocation: true', 'disable-model-invocation: false\nuser-invocable: false'])(
  '%j leaves one',
  (lines) => {
    expect(faultsIn(skill(lines))).toEqual([]);
  },
);

test.each([
  ['Read `../base/SKILL.md` first.', []],
  ['Load base first.', ['never-invocable']],
])('beside a skill that says %j', (body, rules) => {
  const findings = faultsIn({
    '.claude/skills/base/SKILL.md': markdown(
      'description: Shared steps.\ndisable-model-invocation: true\nuser-invocable: false',
    ),
    '.claude/skills/deploy/SKILL.md': markdown('description: Ships a build.', body),
  });
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
});
