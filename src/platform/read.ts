import { closeSync, constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { decode, type Decoded } from './decode';
import { causeOf, Failure } from './failure';

export const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** Small files share one buffer, since fresh memory costs more than reading into it. */
const REUSED_BYTES = 256 * 1024;
let reused: Buffer | undefined;

/** Reads and decodes a regular file, or throws an error whose message is the bare cause. */
export function readDecoded(file: string, maxBytes = MAX_FILE_BYTES): Decoded {
  // Without the flag, opening a named pipe would wait for a writer.
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > maxBytes)
      throw new Error(`it is over the file size limit of ${maxBytes / 1024 / 1024} MB`);
    const bytes =
      stats.size > REUSED_BYTES
        ? Buffer.allocUnsafe(stats.size)
        : (reused ??= Buffer.allocUnsafe(REUSED_BYTES));
    return decode(bytes.subarray(0, readSync(descriptor, bytes, 0, stats.size, null)));
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a file that a command cannot do without, however its editor encoded it. */
export function readText(file: string, shownAs = file, maxBytes = MAX_FILE_BYTES): string {
  try {
    return readDecoded(file, maxBytes).text;
  } catch (error) {
    throw new Failure(`cannot read ${shownAs}: ${causeOf(error)}.`, { cause: error });
  }
}

/** The text of another program's file. One that is missing or cannot be read is empty. */
export function readIfPresent(file: string): string {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readDecoded(file).text : '';
  } catch {
    return '';
  }
}

/** All of standard input. */
export async function readStdin(): Promise<string> {
  return decode(Buffer.concat((await process.stdin.toArray()) as Buffer[])).text;
}
