import { component, ruleCases } from '../../../support/rule-cases';

const inPlugin = ([path, body]) => ({
  'kit/.claude-plugin/plugin.json': '{ "name": "kit" }',
  'kit/scripts/a.sh': '',
  'kit/skills/notes/scripts/b.sh': '',
  'kit/skills/notes/seen.yaml': '',
  'shared/c.md': '',
  ...component(`kit/${path}`, body),
});
const [inSkill, inCommand] = ['skills/notes/SKILL.md', 'commands/go.md'];

ruleCases('unreachable-bundled-file', inPlugin, {
  valid: [
    [inSkill, 'Logs are in /home/app/logs/out.txt. See [the script](../../scripts/a.sh).'],
    [inSkill, 'Run `scripts/b.sh`.'],
    [inSkill, '!`cd ${CLAUDE_SKILL_DIR} && scripts/b.sh`'],
    [inSkill, 'Run `${CLAUDE_SKILL_DIR}/../../scripts/a.sh`.'],
    [inCommand, 'Run `scripts/theirs.sh`.'],
  ],
  invalid: [
    [[inSkill, '!`echo "Then read scripts/b.sh"`'], /^info/],
    [[inCommand, '- `labeller`: the absolute path of `scripts/a.sh`'], /^info/],
    [[inSkill, 'Follow [the guide](../../../shared/c.md).'], /outside the plugin/],
    [[inCommand, 'Run `/Users/sam/kit/scripts/a.sh`.'], /other machines.*PLUGIN_ROOT\}\/scripts\/a.sh/],
    [[inSkill, '!`sh ./scripts/b.sh`'], /working directory.*`\$\{CLAUDE_SKILL_DIR\}\/scripts\/b.sh`/],
    [[inCommand, 'Run `scripts/a.sh`.'], /^warning.*`\$\{CLAUDE_PLUGIN_ROOT\}\/scripts\/a.sh`/],
    [[inCommand, 'Read ${CLAUDE_PLUGIN_ROOT}/../shared/c.md.'], /outside the plugin/],
    [[inSkill, 'Run `~/.claude/skills/notes/scripts/b.sh`.'], /^warning.*hard-coded/],
    [[inSkill, 'Run `~/.claude/local/kit/scripts/a.sh`.'], /^info/],
    [[inSkill, 'Read `.claude/skills/notes/seen.yaml`.'], /^info/],
    [[inSkill, 'Run `${CLAUDE_SKILL_DIR}/scripts/b.sh` or `~/.claude/skills/notes/scripts/b.sh`.'], /^info/],
    [[inSkill, '- Root [guide](../../../shared/c.md): the background.'], /^info/],
    [[inSkill, '- Follow [the guide](../../../shared/c.md).'], /^warning/],
  ],
});
