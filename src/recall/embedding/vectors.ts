// How near a request is to each candidate in meaning. A text is sent to a model once.
import { Failure } from '../../platform/failure';
import { oneLine } from '../../platform/text';
import { CacheFile } from '../../route/cache-file';
import type { Card } from '../candidate';
import type { EmbeddingSettings } from '../settings';
import { embed, serverOf, type Server } from './server';

const BATCH = 32;

/** llama.cpp refuses a text of over 512 tokens unless it was told otherwise. Bytes track tokens in any script. */
const MAX_TEXT_BYTES = 1000;

/** Beyond those in use: recall and `match` share the file, and a branch that was left comes back. */
const SPARE_VECTORS = 1000;

function cut(text: string): string {
  const line = oneLine(text);
  return line.slice(0, new TextEncoder().encodeInto(line, new Uint8Array(MAX_TEXT_BYTES)).read);
}

const textOf = ({ name, summary }: Card): string => cut(summary === '' ? name : `${name}: ${summary}`);

function cosine(a: Float32Array, b: Float32Array | undefined): number {
  let sum = 0;
  for (let at = 0; b && at < a.length; at++) sum += (a[at] ?? 0) * (b[at] ?? 0);
  return sum;
}

export class Vectors {
  readonly #server: Server;
  readonly #file: CacheFile<Map<string, Float32Array>>;
  readonly #byText: Map<string, Float32Array>;

  constructor(settings: EmbeddingSettings, root: string) {
    this.#server = serverOf(settings);
    // llama.cpp serves its one model under any name, so the address is part of what names it.
    this.#file = new CacheFile('vectors', root, this.#server.endpoint.href, this.#server.model);
    this.#byText = this.#file.load() ?? new Map<string, Float32Array>();
  }

  /**
   * By path, from -1 to 1. After a `Failure`, the batches that were answered are still kept.
   * @param deadline is asked for each request
   */
  async similarities(
    query: string,
    cards: Card[],
    deadline: () => AbortSignal,
  ): Promise<Map<string, number>> {
    const [asked = new Float32Array()] = await embed(this.#server, [cut(query)], deadline());
    const texts = new Map(cards.map((card) => [card.path, textOf(card)]));
    await this.#learn(new Set(texts.values()), asked.length, deadline);
    return new Map([...texts].map(([path, text]) => [path, cosine(asked, this.#byText.get(text))]));
  }

  async #learn(texts: Set<string>, size: number, deadline: () => AbortSignal): Promise<void> {
    // A vector of another size is from a model that has since been replaced.
    const missing = [...texts].filter((text) => this.#byText.get(text)?.length !== size);
    let learnt = 0;
    try {
      while (learnt < missing.length) {
        const batch = missing.slice(learnt, learnt + BATCH);
        const vectors = await embed(this.#server, batch, deadline());
        if (vectors[0]?.length !== size)
          throw new Failure(`${this.#server.endpoint.href} sent vectors of different sizes.`);
        vectors.forEach((vector, at) => this.#byText.set(batch[at] ?? '', vector));
        learnt += batch.length;
      }
    } finally {
      if (learnt > 0) this.#save(texts);
    }
  }

  #save(inUse: Set<string>): void {
    const spare = [...this.#byText.keys()].filter((text) => !inUse.has(text));
    for (const text of spare.slice(0, -SPARE_VECTORS)) this.#byText.delete(text);
    this.#file.save(this.#byText);
  }
}
