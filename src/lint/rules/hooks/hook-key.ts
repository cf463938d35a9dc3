import { validate } from '../../../claude/hooks/handler.schema.json';
import type { Rule } from '../../rule';
import { ignoredKeys, type Folklore } from '../../json/ignored-keys';
import { LINT, hookWith } from '../../json/samples';
import { eachGroup } from '../../json/each-hook';

const HANDLER_KEYS =
  `type if timeout statusMessage once onFailure command args async asyncRewake shell prompt model
  url headers allowedEnvVars server tool input`.split(/\s+/);

const ANYWHERE: Folklore = [
  [/^(enabled|disabled)$/, 'remove the key; a hook runs for as long as it is listed'],
  [/^(tools?|tool_?name|match|pattern)$/i, "filter by tool name with the group's `matcher`"],
  [/^(conditions?|when|filter|paths?|files|glob)$/, 'filter with `if` on the handler, such as `Edit(*.ts)`'],
  [
    /^(blocking|block|continue_?on_?(error|failure)|on_?error)$/i,
    'exit with code 2 to block, or set `"onFailure": "block"` on the handler',
  ],
  [/^(priority|order|sequential)$/, 'chain the steps in one command; matching hooks run in parallel'],
];
const IN_GROUP: Folklore = [
  [/^(if|timeout|async|once|statusMessage|onFailure|command)$/, 'move it into the handler, inside `hooks`'],
  ...ANYWHERE,
];
const IN_HANDLER: Folklore = [
  [/^matcher$/, 'move it up to the group, beside `hooks`'],
  [/^timeout_?(ms|sec|seconds)$/i, 'set `timeout`, in seconds'],
  [/^(env|environment|cwd|working_?dir(ectory)?)$/i, 'set it in the command itself'],
  [/^(background|run_in_background)$/, 'set `"async": true`'],
  ...ANYWHERE,
];

export const hookKey: Rule = {
  id: 'hook-key',
  severity: 'warning',
  summary: 'A hook has a key that is misspelt, at the wrong level, or not read where it stands.',
  fixable: true,
  example: () => ({
    wrong: hookWith(`${LINT}, "matcher": "Edit"`, 'PostToolUse'),
    right: hookWith(LINT, 'PostToolUse', 'Edit'),
  }),
  ...eachGroup(({ group, place }, { report }) => {
    ignoredKeys(group, ['matcher', 'hooks'], IN_GROUP, 'in a matcher group').forEach(report);
    for (const handler of group.get('hooks').items.filter(({ value }) => validate(value))) {
      ignoredKeys(handler, HANDLER_KEYS, IN_HANDLER, 'in a hook handler').forEach(report);
      if (handler.get('once').value !== true || place === 'skill') continue;
      report({
        at: handler.get('once').at,
        message: "`once` is ignored outside a skill's frontmatter, so this hook runs every time.",
        help: 'remove it, and let the script remember that it has run',
      });
    }
  }),
};
