// What an entry's frontmatter says about the requests that it takes, in a form that can be compared.
import { sentencesOf, termsOf, wordsByTerm } from './analyse';
import { claimsOf } from './disclaimers';
import { synonymsOf } from './vocabulary';

/** A catalog `Entry` is one. */
export interface Claim {
  name?: string;
  description: string;
  whenToUse: string;
}

export interface Profile {
  claim: Claim;
  /** Each concept, with the word that first gave it. Synonyms are one concept. */
  words: Map<string, string>;
  /** The names of the entries that it sends other requests to. */
  refersTo: string[];
}

const conceptOf = (term: string): string => synonymsOf(term)[0] ?? term;

/** Far more than the client lists. It bounds the work on a description that has swallowed a whole file. */
const MAX_CHARS = 4000;

export function profileOf(claim: Claim): Profile {
  const { own, referrals } = claimsOf(`${claim.description}; ${claim.whenToUse}`.slice(0, MAX_CHARS));
  const words = new Map<string, string>();
  wordsByTerm(own).forEach((word, term) => {
    const concept = conceptOf(term);
    if (!words.has(concept)) words.set(concept, word);
  });
  return { claim, words, refersTo: referrals.map(({ name }) => name) };
}

/** The concepts that its name and its description both have, and the proper nouns of its first sentence. */
function subjectsOf({ claim: { name = '', description }, words }: Profile): string[] {
  const [opening = ''] = sentencesOf(description.slice(0, MAX_CHARS));
  const properNouns = opening.match(/(?<=[ (/])[a-z]?[A-Z][\w+#]*/g) ?? [];
  return termsOf(`${name} ${properNouns.join(' ')}`)
    .map(conceptOf)
    .filter((concept) => words.has(concept));
}

function hasOwnSubject(profile: Profile, other: Profile): boolean {
  const inOtherName = termsOf(other.claim.name ?? '').map(conceptOf);
  return subjectsOf(profile).some((subject) => !other.words.has(subject) && !inOtherName.includes(subject));
}

/** `csv-to-json` and `json-to-csv` have the same words and opposite jobs. */
function areConverse(first = '', second = ''): boolean {
  const [, from, to] = /([^-]+)-to-([^-]+)/.exec(first.slice(0, 200)) ?? [];
  return from !== undefined && to !== undefined && second.includes(`${to}-to-${from}`);
}

/** Single digits are no terms, yet they are all that lies between Vue 2 and Vue 3. */
function haveOwnNumbers(first: Claim, second: Claim): boolean {
  const numbersIn = ({ description }: Claim): string[] => description.slice(0, MAX_CHARS).match(/\d+/g) ?? [];
  const [ours, theirs] = [new Set(numbersIn(first)), new Set(numbersIn(second))];
  return new Set([...ours, ...theirs]).size > Math.max(ours.size, theirs.size);
}

/**
 * Whether a model can choose between two descriptions, however many words they share: one points
 * to the other, or each has a subject that the other never mentions, as Go and Rust do in a template.
 */
export function areToldApart(first: Profile, second: Profile): boolean {
  const refers = (from: Profile, to: Profile): boolean =>
    from.refersTo.includes(to.claim.name?.toLowerCase() ?? '');
  return (
    refers(first, second) ||
    refers(second, first) ||
    areConverse(first.claim.name, second.claim.name) ||
    haveOwnNumbers(first.claim, second.claim) ||
    (hasOwnSubject(first, second) && hasOwnSubject(second, first))
  );
}
