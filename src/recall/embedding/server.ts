// One request to the user's OpenAI-compatible embeddings server.
import { causeOf, codeOf, Failure } from '../../platform/failure';
import { parseRecord } from '../../platform/json-record';
import { oneLine } from '../../platform/text';
import { isRecord } from '../../platform/values';
import type { EmbeddingSettings } from '../settings';

export interface Server {
  endpoint: URL;
  model: string;
}

export function serverOf({ url, model }: EmbeddingSettings): Server {
  if (url === '' || model === '')
    throw new Failure(
      "no embeddings server is named. Set `recall_embedding_url` and `recall_embedding_model` in the plugin's options.",
    );
  const address = `${url.replace(/\/+$/, '')}/embeddings`;
  const endpoint = URL.canParse(address) ? new URL(address) : undefined;
  if (!endpoint || !/^https?:$/.test(endpoint.protocol) || endpoint.username || endpoint.password)
    throw new Failure('`recall_embedding_url` must start with http:// or https://, and hold no password.');
  return { endpoint, model };
}

/** Of length 1, so that the product of two is their cosine. Undefined if it is no vector. */
function unitVectorOf(value: unknown): Float32Array | undefined {
  if (!Array.isArray(value) || !value.every((number) => typeof number === 'number')) return undefined;
  const length = Math.sqrt(value.reduce((sum: number, number: number) => sum + number * number, 0));
  return length > 0 && Number.isFinite(length)
    ? Float32Array.from(value, (number: number) => number / length)
    : undefined;
}

/** Undefined unless there is one vector for each text, all of one size. */
function vectorsIn(data: unknown, count: number): Float32Array[] | undefined {
  const rows = Array.isArray(data) && data.length === count ? data.filter(isRecord) : [];
  const byIndex = new Map(rows.map((row, place) => [row.index ?? place, unitVectorOf(row.embedding)]));
  const vectors = Array.from({ length: count }, (_, index) => byIndex.get(index) ?? []).flat();
  const isWhole = vectors.length === count && new Set(vectors.map(({ length }) => length)).size === 1;
  return isWhole ? vectors : undefined;
}

/** Throws a `Failure` whatever goes wrong, also when `signal` ends the wait. */
export async function embed(
  { endpoint, model }: Server,
  texts: string[],
  signal: AbortSignal,
): Promise<Float32Array[]> {
  const failure = (problem: string): Failure => new Failure(`${endpoint.href} ${problem}.`);
  let status: number;
  let reply: Record<string, unknown> | undefined;
  try {
    const response = await fetch(endpoint, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ model, input: texts, encoding_format: 'float' }),
      // The prompt goes to the address that the user gave, and to no other.
      redirect: 'manual',
      signal,
    });
    status = response.status;
    reply = parseRecord(await response.text());
  } catch (error) {
    if (signal.aborted) throw failure('did not answer in time');
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    throw failure(`cannot be reached (${codeOf(cause) ?? causeOf(cause)}). Start the server`);
  }
  const vectors = status === 200 ? vectorsIn(reply?.data, texts.length) : undefined;
  if (vectors) return vectors;
  const said = isRecord(reply?.error) ? reply.error.message : reply?.error;
  const detail = typeof said === 'string' ? `: ${oneLine(said, 160).replace(/\.$/, '')}` : '';
  const hint = endpoint.pathname.endsWith('/v1/embeddings') ? '' : '. The URL usually ends in /v1';
  throw failure(`${status === 200 ? 'sent no usable vectors' : `answered ${status}`}${detail}${hint}`);
}
