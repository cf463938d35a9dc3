import { isComponent } from '../../../catalog/kinds';
import { valueAt } from '../../markdown/fields';
import type { Rule } from '../../rule';
import { ABOUT_NOTES, skillText, skillWith } from '../../markdown/samples';
import { quoted } from '../../wording';

const VAGUE_WORD =
  /^(?:(?:agent|assistant|command|document|file|helper|skill|task|thing|tool|util|worker)s?|common|custom|data|default|do|general|generic|main|manager|misc|my|new|stuff|te?mp|untitled|utilit(?:y|ies)|v?\d*)$/i;

export const vagueName: Rule = {
  id: 'vague-name',
  severity: 'warning',
  optIn: 'strict',
  summary: 'The name of a skill, command or agent is made only of words such as `helper` and `utils`.',
  example: () => ({
    wrong: { '.claude/skills/my-helper/SKILL.md': skillText(ABOUT_NOTES) },
    right: skillWith(),
  }),
  markdown(entry, { report }) {
    const { kind, name } = entry;
    if (!isComponent(kind) || !name.split(/[-_\s]/).every((word) => VAGUE_WORD.test(word))) return;
    report({
      at: valueAt(entry, 'name'),
      message: `The name ${quoted(name)} is vague, and a name is all that Claude sees when the listing is over its budget.`,
      help: 'name the task, as `release-notes` or `sql-reviewer` does',
    });
  },
};
