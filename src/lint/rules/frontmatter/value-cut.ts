import { isComponent } from '../../../catalog/kinds';
import type { Field } from '../../../claude/frontmatter/fields';
import { textOf } from '../../../claude/loading';
import { oneLine } from '../../../platform/text';
import { yamlScalar } from '../../../platform/yaml';
import { fieldsRead, writtenValue } from '../../markdown/fields';
import type { Problem, Rule } from '../../rule';
import { SKILL_PATH, skillText } from '../../markdown/samples';
import { quoted } from '../../wording';

const PROSE_KEYS = ['description', 'when_to_use', 'argument-hint'];

/** Quotes, a block, an alias or a standard tag: the author wrote YAML on purpose. */
const IS_DELIBERATE = /^["'|>*]|^!!/;
const ENDS_A_SENTENCE = /[.!?\])>\s]$/;
const OPENS_A_REMARK = /^ # (?:TODO|FIXME|NOTE|[Rr]equired|[Oo]ptional)/;
const ANCHOR_NAME = /^&[\w-]+\s/;

/** After this many characters, one more word at the end changes no choice. */
const SAYS_ENOUGH = 250;

type Loss = Pick<Problem, 'at' | 'message' | 'severity'>;

/** `#12` belongs to the text. So may a `# `, unless it is set off as comments are. */
function lostToComment({ key, valueSpan }: Field, written: string): Loss | undefined {
  const cut = written.search(/[ \t]#/);
  if (cut === -1) return undefined;
  const dropped = written.slice(cut);
  const isSure = /^.#\S/.test(dropped);
  const mayBeText =
    dropped.startsWith(' # ') &&
    !ENDS_A_SENTENCE.test(written.charAt(cut - 1)) &&
    !OPENS_A_REMARK.test(dropped);
  if (!isSure && !mayBeText) return undefined;
  const isSlight = isSure && cut > SAYS_ENOUGH && !/\s/.test(dropped.trim());
  return {
    at: valueSpan.start + cut + 1,
    message: `The ${quoted(key)} is cut at \` #\`, which starts a YAML comment: "${oneLine(dropped, 60)}" is dropped.`,
    severity: isSlight ? 'info' : isSure ? 'error' : 'warning',
  };
}

function lostFirstWord({ key, valueSpan }: Field, written: string): Loss | undefined {
  const isMisread = written.startsWith('!') || (written.startsWith('&') && !ANCHOR_NAME.test(written));
  if (!isMisread) return undefined;
  const [word = ''] = written.split(/\s/, 1);
  return {
    at: valueSpan.start,
    message: `The ${quoted(key)} loses its first word: YAML reads ${quoted(word)} as a tag or an anchor.`,
    severity: 'error',
  };
}

export const valueCut: Rule = {
  id: 'value-cut',
  severity: 'error',
  summary: 'YAML reads part of an unquoted description as a comment, a tag or an anchor, and drops it.',
  fixable: true,
  example: () => ({
    wrong: { [SKILL_PATH]: skillText('description: Drafts notes. Use when asked to post in #launches.') },
    right: { [SKILL_PATH]: skillText('description: "Drafts notes. Use when asked to post in #launches."') },
  }),
  markdown(entry, { report }) {
    const { kind, source, frontmatter } = entry;
    if (!isComponent(kind) || frontmatter.cutAt !== undefined) return;
    for (const field of fieldsRead(entry).filter(({ key }) => PROSE_KEYS.includes(key))) {
      const written = writtenValue(source.text, field);
      const read = textOf(frontmatter.data[field.key]);
      if (read === '' || read === written || IS_DELIBERATE.test(written)) continue;
      const loss = lostToComment(field, written) ?? lostFirstWord(field, written);
      // The client's repair may have put the value in quotes.
      if (!loss || oneLine(read) === oneLine(written)) continue;
      const isFixable = loss.severity !== 'warning' && !written.includes('\n');
      report({
        ...loss,
        help: 'put the whole value in double quotes',
        fix: isFixable ? { edits: [{ ...field.valueSpan, text: yamlScalar(written) }] } : undefined,
      });
    }
  },
};
