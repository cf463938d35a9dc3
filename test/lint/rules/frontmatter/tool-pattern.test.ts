import { component, ruleCases } from '../../../support/rule-cases';

const skillAllowing = (tools) =>
  component('.claude/skills/a/SKILL.md', 'Work.', `allowed-tools: ${JSON.stringify(tools)}`);

ruleCases('tool-pattern', skillAllowing, {
  valid: [
    'Read, Bash, Bash(), Write(*)',
    'Bash(git log *) Bash(git diff:*) Bash(gh pr view * --json title,body)',
    'Bash(${CLAUDE_PLUGIN_ROOT}/scripts/run.sh:*)',
    'Edit(out/**), Edit(/${CLAUDE_PROJECT_DIR}/out/**)',
    'WebFetch(domain:example.com), Agent(reviewer), mcp__db__*',
  ],
  invalid: [
    ['Bash(scripts/*.sh:*), Read', /^warning/],
    ['Bash(scripts/*.sh:*), Bash', /^info/],
    ['Bash(scripts/*.sh:*), Bash(*)', /^info/],
    ['Read, Bash(git:* log)', /`Bash\(git:\* log\)`.*only at the very end/],
    ['Bash(git add:*, git commit:*)', /a comma does not part/],
    ['Bash(git add *,git commit *)', /a comma does not part/],
    ['Bash(npm ci && npm test *)', /compound command/],
    ['Write(out/**)', /write `Edit\(out\/\*\*\)`/],
    ['Edit(out/:*)', /only for Bash/],
    ['Edit(${CLAUDE_PROJECT_DIR}/out/**)', /write `Edit\(\/\$/],
    ['WebFetch(https://example.com)', /takes `domain:`/],
  ],
});
