// Every word of every body comes through here, so a word is analysed once and is a number from then on.
import { memo } from '../platform/values';
import { runsOf, termsOfRun } from './analyse';
import type { Field } from './field';
import { bytesFor, writeGap } from './gap-encoding';
import { detached, packTexts } from './text-list';

/** Follows each entry, so that no phrase runs into the next. No query has it. */
const DIVIDER = '';

export class FieldBuilder {
  /** Terms are numbered as they are met. */
  readonly #numbers = new Map<string, number>();
  /** Most runs are one term, and a bare number spares a million loops. */
  readonly #numbersByRun = new Map<string, number | number[]>();
  /** The number of the term at each position. */
  #stream = new Uint32Array(64);
  #length = 0;
  readonly #entryBounds = [0];

  /** Adds the next entry. */
  add(text: string): void {
    runsOf(text).forEach((run) => {
      const numbers = this.#numbersByRun.get(run) ?? this.#learn(run);
      if (typeof numbers === 'number') this.#append(numbers);
      else for (const number of numbers) this.#append(number);
    });
    this.#append(this.#numberOf(DIVIDER));
    this.#entryBounds.push(this.#length);
  }

  /** One pass finds how much room each term's positions take, and another writes them there. */
  finish(): Field {
    const sizes = new Uint32Array(this.#numbers.size);
    this.#forEachGap((number, gap) => (sizes[number] = (sizes[number] ?? 0) + bytesFor(gap)));

    const terms = [...this.#numbers.keys()].sort();
    const termBounds = new Uint32Array(terms.length + 1);
    const offsets = new Uint32Array(terms.length);
    let end = 0;
    terms.forEach((term, at) => {
      const number = this.#numberOf(term);
      offsets[number] = end;
      termBounds[at + 1] = end += sizes[number] ?? 0;
    });

    const gaps = new Uint8Array(end);
    this.#forEachGap((number, gap) => (offsets[number] = writeGap(gaps, offsets[number] ?? 0, gap)));
    return { terms: packTexts(terms), termBounds, gaps, entryBounds: Uint32Array.from(this.#entryBounds) };
  }

  /** Visits each position, with its distance from the last one that had the same term. */
  #forEachGap(visit: (number: number, gap: number) => void): void {
    const previous = new Uint32Array(this.#numbers.size);
    for (let position = 0; position < this.#length; position++) {
      const number = this.#stream[position] ?? 0;
      visit(number, position - (previous[number] ?? 0));
      previous[number] = position;
    }
  }

  #numberOf(term: string): number {
    return memo(this.#numbers, term, () => this.#numbers.size);
  }

  #learn(slice: string): number | number[] {
    const run = detached(slice);
    const numbers = termsOfRun(run).map((term) => this.#numberOf(term));
    const learned = numbers.length === 1 ? (numbers[0] as number) : numbers;
    this.#numbersByRun.set(run, learned);
    return learned;
  }

  #append(number: number): void {
    if (this.#length === this.#stream.length) {
      const longer = new Uint32Array(this.#length * 2);
      longer.set(this.#stream);
      this.#stream = longer;
    }
    this.#stream[this.#length++] = number;
  }
}
