import { expect, test } from 'vitest';
import { findingsOf } from '../../../support/lint';
import { component, fenced, ruleCases, skill } from '../../../support/rule-cases';

ruleCases('argument-mangles-text', skill, {
  valid: [
    'It costs $1.50, $10, $1,000, $5k, US$5 or \\$5 a month.',
    "Run `awk '{print $1}'`.",
    'Compare $0 with $1.',
    'Read $0, then write `plots/$1/MOWING_PLAN.md` and plots/$1/month.md.',
    fenced('sh', 'gh issue view $0'),
    fenced('sh', 'greet() {\n  echo "${1}"\n}'),
  ],
  invalid: [
    ['Flag anything over $3.', /^info.*probably a price/],
    [fenced('sh', 'TAG="$1"'), /^info.*part of the code.*argument-hint/],
    ['The fee is $2.', /`\$2` is a price.*`\\\$2`/],
    ["Run `awk 'NR>1 {print $2}'`.", /^warning.*awk field/],
    [fenced('sh', 'greet() {\n  echo "$1"\n}'), /^info.*script's own/],
    [fenced('sh', '#!/bin/sh\necho "Usage: $0 <tag>"'), /^info.*own name in a message/],
    [
      `Tag $ARGUMENTS.\n\n${fenced('sh', '#!/bin/sh\necho "Usage: $0 <tag>"\ngit tag "$1"')}`,
      /^warning: `\$1`/,
    ],
    [`Tag $ARGUMENTS.\n\n${fenced('sh', '#!/bin/sh\ncd "$(dirname "$0")"')}`, /^warning/],
    [fenced('sh', '#!/bin/sh\ngit tag "$1"'), /^info.*script's own parameter/],
    [fenced('sql', 'SELECT 1 WHERE id = $1'), /SQL/],
    ["Use `name.replace(/(a)/, '$1')`.", /regular expression/],
    [fenced('perl', 'print $1;'), /part of the code/],
  ],
  unsafelyFixed: [['From $3/month to $9/month for $0.', 'From \\$3/month to \\$9/month for $0.']],
});

ruleCases('argument-mangles-text', (files) => files, {
  valid: [
    skill(`The price of $0:\n\n${fenced('python', 'look_up("$1")')}`, 'argument-hint: <item> <shop>'),
    skill('`$0` is the workspace, and `$1+` the task.', 'argument-hint: <workspace> <task>'),
    component('.claude/agents/a.md', 'It costs $5 a month.'),
    { 'CLAUDE.md': 'It costs $5 a month.' },
  ],
  invalid: [
    [skill('It costs $5 a month.'), /^info/],
    [skill('It costs $1 a month.'), /^warning/],
    [skill('It costs $5 a month.', 'argument-hint: <path>'), /^info/],
    [skill('It costs $5 a month.', 'argument-hint: <your question>'), /^warning/],
    [skill(fenced('sh', 'f() {\n  echo "$1"\n}'), 'argument-hint: <issue>'), /^info/],
    [skill(fenced('sh', 'f() {\n  echo "$1"\n}'), 'argument-hint: <from> <to>'), /^warning/],
    [component('.claude/commands/a.md', 'It costs $5 a month.'), /^info/],
    [component('.claude/commands/a.md', '$ARGUMENTS costs $5 a month.'), /^warning/],
  ],
});

test('after two backslashes there is no fix', () => {
  expect(findingsOf('argument-mangles-text', skill('\\\\$5/mo'))).toMatchObject([{ unsafeFix: undefined }]);
});
