// Holds the analyst's items and proposal against the body that they are about.
import type { Entry } from '../catalog/entry';
import { bareWords } from '../platform/bare-words';
import { termsOf } from '../route/analyse';
import type { Item, ListName } from './verdict';

interface Line {
  number: number;
  words: string;
  terms: Set<string>;
  /** It, or the heading or lead-in above it, says what is not done. */
  isDenial: boolean;
}

const DENIAL = /\b(?:no|not|never|nor|cannot|without|avoid|skip|out of scope)\b|n['’]t\b/i;

/** A line that has this share of a passage's terms says the same. */
const SAME = 2 / 3;

function shareIn({ terms }: Pick<Line, 'terms'>, wanted: string[]): number {
  return wanted.filter((term) => terms.has(term)).length / Math.max(1, wanted.length);
}

const distinctTerms = (text: string): string[] => [...new Set(termsOf(text))];

export class Body {
  readonly #lines: Line[] = [];

  constructor({ source, frontmatter: { bodyStart }, body }: Entry) {
    const first = source.text.slice(0, bodyStart).split('\n').length;
    let isUnderDenial = false;
    for (const [index, text] of body.split('\n').entries()) {
      const words = bareWords(text);
      if (words === '') continue;
      const denies = DENIAL.test(text);
      if (/^#|:\W*$/.test(text)) isUnderDenial = denies;
      const isDenial = denies || isUnderDenial;
      this.#lines.push({ number: first + index, words, terms: new Set(termsOf(text)), isDenial });
    }
  }

  /** The line of the file that an item comes from. A promise that the body is silent on has none. */
  lineOf({ source = '', quote, claim }: Item, list: ListName): number | null {
    const line =
      this.#holding(source) ??
      (list === 'underclaimed'
        ? this.#holding(quote)
        : (this.#holding(quote) ?? this.#like(quote) ?? this.#like(claim)));
    return line?.number ?? null;
  }

  /**
   * A promise of the description that the proposal leaves out although the body keeps it. An item
   * that shows where the body says otherwise is believed over shared words.
   */
  promiseDropped(description: string, proposal: string, items: Item[]): string | undefined {
    const proposed = new Set(termsOf(proposal));
    const refuted = new Set(
      items.flatMap(({ source = '', quote }) => (this.#holding(source) ? termsOf(`${quote} ${source}`) : [])),
    );
    return description
      .split(/[.!?](?:\s|$)|[,;:()\n]|\s(?:and|or|[-–—])\s/)
      .map((clause) => clause.trim())
      .find((clause) => {
        const terms = distinctTerms(clause);
        const lost = terms.filter((term) => !proposed.has(term));
        if (lost.length === 0 || lost.length < terms.length / 2 || lost.some((term) => refuted.has(term)))
          return false;
        return this.#lines.some(
          (line) => !line.isDenial && shareIn(line, lost) === 1 && shareIn(line, terms) >= SAME,
        );
      });
  }

  /** The line on which a passage starts, though it may run over several. */
  #holding(passage: string): Line | undefined {
    const words = bareWords(passage);
    let at =
      words === ''
        ? -1
        : this.#lines
            .map((line) => line.words)
            .join(' ')
            .indexOf(words);
    return at < 0 ? undefined : this.#lines.find((line) => (at -= line.words.length + 1) < 0);
  }

  /** A self-report rewords the body, so its words may be all that leads back. */
  #like(passage: string): Line | undefined {
    const terms = distinctTerms(passage);
    const [best] = this.#lines.toSorted((a, b) => shareIn(b, terms) - shareIn(a, terms));
    return best && terms.length > 1 && shareIn(best, terms) >= SAME ? best : undefined;
  }
}
