import { isComponent } from '../../../catalog/kinds';
import { typeOfKey } from '../../../claude/frontmatter/keys';
import { groupBy } from '../../../platform/values';
import { fieldsRead, writtenValue } from '../../markdown/fields';
import { isJudged } from '../../markdown/consequences';
import type { Rule } from '../../rule';
import { skillWith } from '../../markdown/samples';
import { quoted } from '../../wording';

export const keyRepeated: Rule = {
  id: 'key-repeated',
  severity: 'warning',
  summary: 'A frontmatter key is written twice, and only the last value counts.',
  example: () => ({
    wrong: skillWith('allowed-tools: Read', 'allowed-tools: Grep'),
    right: skillWith('allowed-tools: Read, Grep'),
  }),
  markdown(entry, { policy, report }) {
    const { kind, source } = entry;
    const { fault, fields } = entry.frontmatter;
    if (fault || fields.length === fieldsRead(entry).length || !isJudged(entry, policy)) return;
    for (const [key, [first, second]] of groupBy(fields, (field) => field.key)) {
      if (!second) continue;
      const isUnread = isComponent(kind) && (!typeOfKey(kind, key) || key === 'color');
      const isSame = first && writtenValue(source.text, first) === writtenValue(source.text, second);
      report({
        severity: isUnread || isSame ? 'info' : undefined,
        at: first?.keySpan.start,
        message: `${quoted(key)} is a duplicate key: the last value wins, and this one is ignored.`,
        help: 'merge the values under one key',
      });
    }
  },
};
