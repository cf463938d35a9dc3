import type * as Tokenx from 'tokenx';
import type { Source } from '../../../catalog/source';
import { memo } from '../../../platform/values';

/** About what prose and code take. A file that is within a default limit by this measure is not counted. */
export const BYTES_PER_TOKEN = 4;

const counts = new WeakMap<Source, number>();

/** An estimate. Loading tokenx takes a millisecond, and few files need it. */
export const tokensIn = (source: Source): number =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the only lazy import that is synchronous
  memo(counts, source, () => (require('tokenx') as typeof Tokenx).estimateTokenCount(source.text));

export const isOverDefault = (source: Source, max: number): boolean =>
  source.size > max * BYTES_PER_TOKEN && tokensIn(source) > max;
