import { isReadByClaude } from '../../markdown/kinds';
import type { Rule } from '../../rule';
import { skillSaying } from '../../markdown/samples';
import { lineAround } from '../../markdown/hedged-wording';

/** Every generation before 4.5. */
const OLD_MODEL =
  /\bclaude-(?:instant[\w.-]{0,9}|[12](?:\.\d)?|3(?:[-.][57])?-(?:opus|sonnet|haiku)(?:-\d{8}|-latest)?|(?:opus|sonnet)-4(?:-[01])?(?:-\d{8})?)(?![-.]?\d)\b/g;

const SAYS_IT_IS_OLD = /deprecated|retired|legacy|migrat/i;

export const staleModelId: Rule = {
  id: 'stale-model-id',
  severity: 'warning',
  optIn: 'strict',
  summary: 'A file that Claude loads names a model from before Claude 4.5.',
  example: () => ({
    wrong: skillSaying('Summarise with `claude --model claude-3-opus-20240229`.'),
    right: skillSaying('Summarise with `claude --model opus`.'),
  }),
  markdown(entry, { catalog, report }) {
    if (!isReadByClaude(entry, catalog)) return;
    const { source } = entry;
    const seen = new Set<string>();
    for (const { index: at, 0: id } of source.text.matchAll(OLD_MODEL)) {
      if (seen.has(id) || SAYS_IT_IS_OLD.test(lineAround(source.text, at).join(''))) continue;
      seen.add(id);
      report({
        at,
        message: `\`${id}\` is a stale model id, and calls to it fail once it is retired.`,
        help: 'use an alias such as `sonnet`, or a current id',
      });
    }
  },
};
