import { component, fenced, pluginSkill, ruleCases } from '../../../support/rule-cases';

const reviewer = component('agents/a.md', 'Review.', 'name: sql-reviewer');

ruleCases(
  'unknown-agent',
  ([body, more]) => ({ ...reviewer, 'templates/planner.agent.md': '', ...pluginSkill(body, more) }),
  {
    valid: [
      ['Call Task(subagent_type=agent_name).'],
      ['Do NOT call `Task(subagent_type="kit:notes")`.'],
      ['Use the `sql-reviewer` agent, or subagent_type: "kit:sql-reviewer".'],
      ['Use subagent_type: "Explore", or subagent_type="other:tester".'],
      ['Use the domain-specific agent, run `uip agent list`, or use the `my-agent` agent.'],
      ['Use the `tester` agent if it is available.'],
      [fenced('js', 'run({ subagent_type: "tester" })')],
      ['Go.', 'context: fork\nagent: general-purpose'],
    ],
    invalid: [
      [['Use subagent_type: "tester".'], /^warning/],
      [['Use subagent_type: "planner".'], /^info/],
      [['Use subagent_type: "kit:notes".'], /^warning/],
      [['Right: Skill("kit:notes")\n\nWrong: Task(subagent_type="kit:notes")'], /^info/],
      [['Look for `php:code-tidier`. Then launch the `code-tidier` agent.'], /^info/],
      [['Delegate the review to the `load-tester` subagent.'], /^warning.*`load-tester` does not exist/],
      [['Spawn a **picker** agent.'], /^info/],
      [['Start the `fruit-picker` agent as general-purpose.'], /^info/],
      [['Launch the `sql-reveiwer` agent.'], /did you mean `sql-reviewer`/],
      [[fenced('', 'subagent_type: "kit::sql-reviewer"')], /did you mean `kit:sql-reviewer`/],
      [['Go.', 'context: fork\nagent: tester'], /`tester`/],
      [['subagent_type: sql-reviewer'], /^info.*write `kit:sql-reviewer`/],
    ],
  },
);
