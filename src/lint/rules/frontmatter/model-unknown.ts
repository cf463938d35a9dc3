import { isComponent } from '../../../catalog/kinds';
import { isModel, MODEL_ALIASES } from '../../../claude/models';
import { nearest } from '../../../platform/nearest';
import { valueAt } from '../../markdown/fields';
import type { Rule } from '../../rule';
import { agentWith } from '../../markdown/samples';
import { didYouMean, quoted } from '../../wording';

function modelMeantBy(written: string): string | undefined {
  const dashed = written.replaceAll('.', '-');
  if (isModel(dashed)) return dashed;
  return (
    nearest(written, MODEL_ALIASES) ?? MODEL_ALIASES.find((alias) => written.toLowerCase().includes(alias))
  );
}

export const modelUnknown: Rule = {
  id: 'model-unknown',
  severity: 'warning',
  summary: 'A `model` is neither an alias nor shaped like a Claude model id.',
  example: () => ({ wrong: agentWith('model: sonet'), right: agentWith('model: sonnet') }),
  markdown(entry, { report }) {
    const { model } = entry.frontmatter.data;
    if (!isComponent(entry.kind) || typeof model !== 'string') return;
    if (model.trim() === '' || isModel(model.trim())) return;
    const meant = modelMeantBy(model);
    // A library may be written for another host, which has models of its own.
    if (!entry.discovered && meant === undefined) return;
    report({
      at: valueAt(entry, 'model'),
      message: `${quoted(model)} is an unknown model, and is sent to the API as written.${didYouMean(meant)}`,
      help: 'use `sonnet`, `opus`, `haiku`, `inherit` or a full model id',
    });
  },
};
