// Whether a match is worth Claude's attention. The ranker's scores grow with the library and with the
// prompt, so no one threshold suits them; this measure depends on the prompt and the entry alone.
import { termsOf } from '../route/analyse';
import type { Candidate } from './candidate';

const POINTS = { name: 2, summary: 1, body: 0.25 };
/** Keeps one shared word in "fix it" or "go on" from looking like a perfect match. */
const SHORT_PROMPT_GUARD = 2;

/** Points for each of the prompt's terms that the candidate has, over the square root of their number. */
export function fitOf(candidate: Candidate, prompt: string): number {
  const terms = [...new Set(termsOf(prompt))];
  const name = new Set(termsOf(candidate.name));
  const summary = new Set(termsOf(candidate.summary));
  const body = new Set(termsOf(candidate.body));
  const pointsFor = (term: string): number =>
    name.has(term) ? POINTS.name : summary.has(term) ? POINTS.summary : body.has(term) ? POINTS.body : 0;
  return terms.reduce((sum, term) => sum + pointsFor(term), 0) / Math.sqrt(terms.length + SHORT_PROMPT_GUARD);
}

/** The more entries there are, the likelier that one fits by chance. The threshold is set for this many. */
const USUAL_COUNT = 40;

/** The fit that an entry needs among `count` of its kind. */
export const barFor = (threshold: number, count: number): number =>
  threshold * Math.min(1.2, (count / USUAL_COUNT) ** 0.2);
