import { component, ruleCases } from '../../../support/rule-cases';

const inMarketplace = ([body, more]) => ({
  'plugins/kit/.claude-plugin/plugin.json': '{ "name": "kit" }',
  ...component('plugins/kit/skills/notes/SKILL.md', 'Go.'),
  'plugins/kit/workflows/a.js': "export const meta = { name: 'count', description: 'Counts' }",
  ...component('plugins/kit/commands/ship.md', 'Go.'),
  ...component('plugins/docs/skills/pdf/SKILL.md', 'Go.'),
  ...component('plugins/kit/agents/reviewer.md', body, more),
});

ruleCases('unknown-skill', inMarketplace, {
  valid: [
    ['Use the `notes` skill, the `pdf` skill, /kit:ship, /kit:count and `/other:thing`.'],
    ['Invoke the `simplify` skill. Use the `other:thing` skill. Run `/kit:<name>`.'],
    ['Go.', 'skills: notes, kit:ship'],
  ],
  invalid: [
    [['Use the `changelog` skill.'], /^info.*`changelog` does not exist/],
    [['Then run `/kit:shop`.'], /^warning.*did you mean `kit:ship`/],
    [['| Old | Why |\n|---|---|\n| `/kit:send` | Merged |'], /^info/],
    [['`/kit:send` is now `/kit:ship`.'], /^info/],
    [['Call Skill("kit:gone").'], /kit:gone/],
    [['Invoke the `reviewer` skill.'], /as the agent that it is/],
    [['Go.', 'skills:\n  - notes\n  - gone'], /`gone`/],
  ],
});
