// Keeps data between runs. A file that is missing, damaged or unwritable only costs time.
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { cacheFolder } from '../platform/cache-folder';
import { writeAtomically } from '../platform/write';

/** Raise it when the same files would give other data. A new release starts afresh by itself. */
const FORMAT = 5;

/** Projects come and go, and nothing tells us. */
const MAX_FILES = 64;

/** FNV-1a, four bytes at a time. Loading `node:crypto` would take as long as running this does. */
function checksumOf(bytes: Buffer): number {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, bytes.length >>> 2);
  let sum = 0x811c9dc5 | 0;
  for (let at = 0; at < words.length; at++) sum = Math.imul(sum ^ (words[at] ?? 0), 0x01000193);
  for (const byte of bytes.subarray(words.length * 4)) sum = Math.imul(sum ^ byte, 0x01000193);
  return sum >>> 0;
}

const folder = (): string => join(cacheFolder(), 'match');

function dropOldest(): void {
  const files = readdirSync(folder())
    .map((name) => join(folder(), name))
    .map((file) => ({ file, written: statSync(file).mtimeMs }))
    .sort((a, b) => b.written - a.written);
  for (const { file } of files.slice(MAX_FILES)) rmSync(file);
}

/** A checksum, then the version, the key and the data. Another version's file counts as missing. */
export class CacheFile<Data> {
  readonly #name: string;
  readonly #label: string;

  /** @param key whatever tells this file from the others that the user has */
  constructor(...key: unknown[]) {
    this.#name = checksumOf(Buffer.from(JSON.stringify(key))).toString(16);
    this.#label = JSON.stringify([FINGERPOST_VERSION, FORMAT, key]);
  }

  load(): Data | undefined {
    try {
      const saved = readFileSync(join(folder(), this.#name));
      const content = saved.subarray(4);
      if (saved.readUInt32LE(0) !== checksumOf(content)) return undefined;
      const { label, data } = deserialize(content) as { label: string; data: Data };
      return label === this.#label ? data : undefined;
    } catch {
      return undefined;
    }
  }

  save(data: Data): void {
    try {
      const content = serialize({ label: this.#label, data });
      const checksum = Buffer.alloc(4);
      checksum.writeUInt32LE(checksumOf(content));
      // The words of a private repository can be read back from its index.
      writeAtomically(join(folder(), this.#name), Buffer.concat([checksum, content]), { mode: 0o600 });
      dropOldest();
    } catch {
      // The next run does the work again.
    }
  }
}
