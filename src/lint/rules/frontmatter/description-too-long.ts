import type { Entry } from '../../../catalog/entry';
import { listedText, MAX_LISTED_CHARS } from '../../../claude/listing/listing';
import { grouped } from '../../../platform/text';
import { keyAt } from '../../markdown/fields';
import { isSkillOrCommand } from '../../markdown/kinds';
import type { Rule } from '../../rule';

/** To lose no more than this is to lose a closing remark. */
const A_SENTENCE = 100;

/** Working out the listed text is slow the first time. Only escaping makes it longer than what is written. */
function mayBeTooLong({ description, whenToUse }: Entry): boolean {
  return `${description} - ${whenToUse}`.replace(/[<>]/g, '&lt;').length > MAX_LISTED_CHARS;
}

export const descriptionTooLong: Rule = {
  id: 'description-too-long',
  severity: 'warning',
  summary:
    "A skill's or command's `description` and `when_to_use` together pass the 1,536 characters that Claude is shown.",
  markdown(entry, { policy, report }) {
    if (!isSkillOrCommand(entry) || !mayBeTooLong(entry) || entry.loading.listedAs === undefined) return;
    const { length } = listedText(entry);
    const ownLimit = policy.maxChars.get('description')?.max ?? Infinity;
    if (length <= MAX_LISTED_CHARS || entry.description.length > ownLimit) return;
    const subject =
      entry.whenToUse === '' ? 'The `description` is' : 'The `description` and `when_to_use` are';
    report({
      at: keyAt(entry, 'description'),
      severity: length - MAX_LISTED_CHARS > A_SENTENCE ? undefined : 'info',
      message: `${subject} too long: Claude is shown the first ${grouped(MAX_LISTED_CHARS)} of ${grouped(length)} characters, and the rest is truncated.`,
      help: 'shorten it, and say first when to use it',
    });
  },
};
