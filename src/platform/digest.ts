import { crypto } from './on-demand';

/** In hexadecimal. */
export const sha256 = (content: string | Uint8Array): string =>
  crypto().createHash('sha256').update(content).digest('hex');

/** A short, stable name for any JSON value. */
export const digestOf = (value: unknown): string => sha256(JSON.stringify(value)).slice(0, 32);
