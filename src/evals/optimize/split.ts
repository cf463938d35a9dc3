// Parts a suite into the queries that the writer sees and those that it is measured on.
import { bareWords } from '../../platform/bare-words';
import { shuffled } from '../shuffle';
import type { Query } from './subject';

/** At most this many of each kind are shown, however large the suite. */
const MAX_SAMPLES = 15;

/** Half of each kind, rounded down. */
export function samplesOf(suite: Query[]): Query[] {
  const wordsOf = ({ query }: Query): string => bareWords(query);
  const distinct = shuffled(new Map(suite.map((item) => [wordsOf(item), item])).values(), wordsOf);
  return [true, false].flatMap((kind) => {
    const own = distinct.filter(({ expected }) => expected === kind);
    return own.slice(0, Math.min(MAX_SAMPLES, Math.floor(own.length / 2)));
  });
}

/** The queries that are nowhere in what the writer was sent, be it as a sample or as an example in the body. */
export function heldOutOf(suite: Query[], sent: string): Query[] {
  const seen = ` ${bareWords(sent)} `;
  return suite.filter(({ query }) => !seen.includes(` ${bareWords(query)} `));
}
