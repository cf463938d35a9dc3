// A description also says what it is not for, and who is. Those words must not count for it.
import { sentencesOf } from './analyse';

export interface Referral {
  /** The entry that is recommended, as written but in lower case and without its plugin. */
  name: string;
  /** What it is recommended for. */
  subject: string;
}

export interface Claims {
  /** The text without its disclaimers and referrals. */
  own: string;
  referrals: Referral[];
}

/** From here to the end of the sentence. */
const DISCLAIMER =
  /\b(?:not (?:for|when|intended|meant)|(?:do not|don['’]t|never|not be) (?:use|trigger|activate|invoke|load)d?|skip (?:for|when|if)|does not (?:cover|handle|apply))\b|不适用|不要用于|请勿用于/i;

/** `see x`, `use x instead` or `→ x`, where `x` ends its clause as a name would. */
const POINTER =
  /(?:\b(?:see|use|prefer|choose) (?:the )?|(?:→|->) ?)[`/]{0,2}(?:[\w-]{1,64}:)?(?!(?:this|it|me|cases?)\b)([a-z][\w-]{0,63})`?(?: skill| agent)?(?: instead(?! of)|(?=[.,;)]| or | \(|$))/gi;

/** Without one of these, `use x` is more likely to say how the work is done. */
const REDIRECTS = /^(?:for|to) |\binstead\b(?! of)|\S→[a-z]+-[a-z]/i;

export function claimsOf(description: string): Claims {
  const own: string[] = [];
  const referrals: Referral[] = [];
  for (const sentence of sentencesOf(description.replace(/\s+/g, ' '))) {
    const disclaimer = sentence.search(DISCLAIMER);
    // A description opens with its own job, even in the form `For PDFs, use pandoc`.
    const redirects = own.length > 0 && REDIRECTS.test(sentence);
    const pointers = disclaimer >= 0 || redirects ? [...sentence.matchAll(POINTER)] : [];
    let start = Math.max(0, disclaimer);
    for (const { index, 0: whole, 1: name = '' } of pointers) {
      referrals.push({ name: name.toLowerCase(), subject: sentence.slice(start, index) });
      start = index + whole.length;
    }
    if (disclaimer >= 0) own.push(sentence.slice(0, disclaimer));
    else if (pointers.length === 0) own.push(sentence);
  }
  return { own: own.join(' '), referrals };
}
