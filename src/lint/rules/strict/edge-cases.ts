import { isComponent } from '../../../catalog/kinds';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';

const TOPIC =
  /\b(?:(?:edge|corner)[ -]cases?|error[ -]handling|troubleshooting|failure modes?|fall ?backs?|pitfalls|gotchas|limitations)\b/i;
const CONDITION =
  /\b(?:if|when|unless)\b[^.\n]{0,100}\b(?:fail\w*|missing|empty|invalid|errors?|not|no|none|nothing|cannot|unclear|unsure|ambiguous|unavailable)\b/i;

export const edgeCases: Rule = {
  id: 'edge-cases',
  severity: 'warning',
  optIn: 'strict',
  summary: 'A skill, command or agent does not say what to do when its input is missing or a step fails.',
  example: () => ({
    wrong: skillSaying('List the merged pull requests.'),
    right: skillSaying('List the merged pull requests. If there are none, say so and stop.'),
  }),
  markdown({ kind, body }, { report }) {
    if (!isComponent(kind) || TOPIC.test(body) || CONDITION.test(body)) return;
    report({
      message: `This ${kind} handles no edge case, so Claude improvises when something goes wrong.`,
      help: 'say what to do if the input is missing or a step fails',
    });
  },
};
