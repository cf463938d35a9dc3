import { isComponent } from '../../../catalog/kinds';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';

const SECTION = /^(?:#{1,6} |\*\*|<).{0,40}(?:output|deliverable|response|report|result|return|format)/im;
const SENTENCE =
  /\b(?:output|response|report) (?:format|contract|schema|template|must|should)\b|\b(?:return|respond|reply|answer|report|output|produce|print)s? (?:with|in|as|only|an?|one|each|every)\b/i;

export const outputContract: Rule = {
  id: 'output-contract',
  severity: 'warning',
  optIn: 'strict',
  summary: 'A skill, command or agent does not say what its result should look like.',
  example: () => ({
    wrong: skillSaying('Go through the merged pull requests.'),
    right: skillSaying('Go through the merged pull requests.\n\n## Output\n\nA list, one line for each.'),
  }),
  markdown({ kind, body }, { report }) {
    if (!isComponent(kind) || SECTION.test(body) || SENTENCE.test(body)) return;
    report({
      message: `This ${kind} has no output contract, so the form of its result changes from run to run.`,
      help: 'add an "Output" section that gives the format',
    });
  },
};
